// No change is dropped or overwritten without a question. Real projects run in several tabs on the model of
// `desk.mjs`, and every question gets a random answer. `SEED=123` replays one run.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, it, mock } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import { Project } from '../../dist/lib/editor/files/project.js';
import { EditError, setFacts } from '../../dist/lib/format/edit/index.js';
import { Random } from '../model/random.js';
import { isFullRun } from '../support/tier.mjs';
import { Desk } from './desk.mjs';

const RUNS = isFullRun ? 400 : 50;
const STEPS = 40;
const MAX_TABS = 3;
const [USUAL_PORT, OTHER_PORT] = [20_000, 20_001];

const lecture = (version, title) =>
  `<metacast version="${version}"><title>${title}</title><description>Notes</description></metacast>`;
/** Each change adds a word of its own to the description, by which it is found again. */
const changesIn = (...texts) => texts.join().match(/change\d+/g) ?? [];

let desk;

class Run {
  log = [];
  tabs = [];
  /** The changes that must still be somewhere. */
  owed = new Set();
  #count = 0;

  constructor(seed, { version, savesToServer }) {
    this.random = new Random(seed);
    this.savesToServer = savesToServer;
    desk = new Desk({ hasLocks: this.random.chance(0.8) });
    desk.files.set('talk.xml', lecture(version, 'Tides'));
    desk.start(USUAL_PORT);
    desk.start(OTHER_PORT);
  }

  newChange() {
    const change = `change${++this.#count}`;
    this.owed.add(change);
    return change;
  }

  /** The user has agreed to lose the changes in this text, unless they are safe elsewhere. */
  mayLose(text = '') {
    for (const change of changesIn(text)) this.agreed.add(change);
  }

  /** The user has agreed to put one text in place of another. What that loses may linger in a tab, but need not. */
  giveUp(text, replacement) {
    const kept = changesIn(replacement);
    for (const change of changesIn(text)) if (!kept.includes(change)) this.owed.delete(change);
  }

  answer(tab, { title, choices }) {
    const answer = this.random.pick([undefined, ...choices.map(({ answer }) => answer)]);
    this.log.push(`  "${title}": ${answer}`);
    tab.answers.push(answer);
    if (answer === 'overwrite')
      this.giveUp(desk.files.get(/Overwrite (.*)\?/.exec(title)[1]), tab.project.document.text);
    else if (title === 'Discard those changes?') this.mayLose(answer === 'discard' ? tab.picked.text : '');
    else if (answer === 'discard' || answer === 'load') this.mayLose(tab.project.document.text);
    return answer;
  }

  /** After "Use the file", what was given up is one step of redo away. */
  noteChoiceOfFile({ project: { document }, answers }) {
    if (!answers.includes('file') || !document.canRedo) return;
    document.redo();
    this.mayLose(document.text);
    document.undo();
  }

  async openTab(port, session) {
    const presence = new AbortController();
    const window = desk.openWindow(port, presence.signal, session);
    const tab = {
      port,
      window,
      presence,
      origin: desk.origins.get(port),
      src: desk.addressOn(port),
      own: new Set(),
      answers: [],
    };
    tab.project = new Project(async (question) => this.answer(tab, question), window);
    tab.project.attend(presence.signal);
    this.tabs.push(tab);
    await tab.project.open(tab.src, { savesToServer: this.savesToServer });
    this.noteChoiceOfFile(tab);
    return tab;
  }

  /** It may be a crash, so the draft must hold everything, unless the editor has warned that it cannot. */
  async closeTab(tab) {
    if (!hasDraft(tab)) this.mayLose(tab.project.document.text);
    this.tabs = this.tabs.filter((other) => other !== tab);
    tab.presence.abort();
    await settle();
  }

  edit({ project: { document } }) {
    document.apply((cast) => setFacts(cast, { description: `${cast.description} ${this.newChange()}` }));
  }

  /** Whoever undoes a change of their own no longer wants it. That gives no right to what came from the file. */
  step({ project: { document }, own }, direction) {
    const before = changesIn(document.text).filter((change) => own.has(change));
    document[direction]();
    this.giveUp(before.join(), document.text);
  }

  async reload(tab) {
    const { text, isDirty } = tab.project.document;
    const drafts = tab.origin.draftTexts.length + this.tabs.filter((each) => !hasDraft(each)).length;
    const mustComeBack = isDirty && hasDraft(tab) && !tab.origin.isFull;
    await this.closeTab(tab);
    const { project, answers } = await this.openTab(tab.port, tab.window.sessionStorage);
    if (!mustComeBack || answers.includes('file')) return;
    assert.equal(project.document.text, text, 'a reload brings back the tab’s own work');
    assert.ok(tab.origin.draftTexts.length <= drafts, 'a reload leaves no second draft');
  }

  async focus(tab) {
    const { project, origin } = tab;
    await project.refresh();
    const told = project.otherDrafts.map(({ text }) => text);
    const own = project.document.isDirty && hasDraft(tab) ? [project.document.text] : [];
    if (hasDraft(tab)) assert.deepEqual([...told, ...own].sort(), origin.draftTexts.sort(), 'every draft is offered');
    for (const other of this.tabs.filter((other) => other !== tab && other.origin === origin)) {
      const { isDirty, text } = other.project.document;
      if (isDirty && hasDraft(other)) assert.ok(told.includes(text), 'a tab is told of another’s work');
    }
    const isServed = this.savesToServer && tab.src === desk.addressOn(tab.port);
    if (isServed && desk.files.get(project.name) !== project.document.fileText) {
      assert.ok(project.hasNewerFile, 'a tab is told of a changed file');
    }
  }

  async withOtherDraft(tab, method) {
    await tab.project.refresh();
    const offered = tab.project.otherDrafts.filter(({ isInUse }) => method === 'openDraft' || !isInUse);
    tab.picked = this.random.pick(offered);
    if (tab.picked) await tab.project[method](tab.picked);
    this.noteChoiceOfFile(tab);
  }

  /** Does a task in which the user goes on editing while the server is slow. */
  async whileEditing(tab, task) {
    desk.meanwhile = () => !tab.answers.includes('load') && this.random.chance(0.3) && this.edit(tab);
    await task().finally(() => (desk.meanwhile = () => {}));
  }

  changeFile() {
    const name = this.random.pick([...desk.files.keys()]);
    desk.files.set(name, desk.files.get(name).replace('Notes', `Notes ${this.newChange()}`));
  }

  dropLecture({ project }) {
    const name = this.random.pick(['one', 'two']);
    return project.add([{ path: `${name}/talk.xml`, file: new File([lecture('2.0', name)], 'talk.xml') }]);
  }

  /** What can happen to a tab, each with its weight. */
  actionsOn(tab) {
    const { project, origin, port } = tab;
    const hasRoom = this.tabs.length < MAX_TABS;
    const served = this.savesToServer ? 1 : 0;
    return [
      ['edit', 6, () => this.edit(tab)],
      ['undo', 2, () => this.step(tab, 'undo')],
      ['redo', 1, () => this.step(tab, 'redo')],
      ['save', 3, () => this.whileEditing(tab, () => project.save())],
      ['reload', 3, () => this.reload(tab)],
      ['focus', 2, () => this.focus(tab)],
      ['close', 1, () => this.closeTab(tab)],
      ['open a tab', hasRoom ? 2 : 0, () => this.openTab(USUAL_PORT)],
      ['duplicate', hasRoom ? 1 : 0, () => this.openTab(port, tab.window.sessionStorage)],
      ['open another draft', 2, () => this.whileEditing(tab, () => this.withOtherDraft(tab, 'openDraft'))],
      ['discard another draft', 1, () => this.withOtherDraft(tab, 'discardDraft')],
      ['change the file', 2, () => this.changeFile()],
      ['fill or free the storage', origin.isFull ? 6 : 1, () => (origin.isFull = !origin.isFull)],
      ['load the file', served, () => project.loadFile()],
      ['restart edit', served, () => desk.start(port)],
      ['open a second edit', hasRoom ? served : 0, () => this.openTab(OTHER_PORT)],
      ['drop a lecture', 2 * (1 - served), () => this.dropLecture(tab)],
    ];
  }

  async act() {
    this.agreed = new Set();
    const tab = this.random.pick(this.tabs) ?? (await this.openTab(USUAL_PORT));
    const others = this.tabs.filter((other) => other !== tab);
    const textsOfOthers = () => others.map(({ project }) => project.document.text);
    const before = textsOfOthers();
    const [name, , action] = this.random.pick(this.actionsOn(tab).flatMap((each) => Array(each[1]).fill(each)));
    this.log.push(`tab ${this.tabs.indexOf(tab) + 1}: ${name}`);
    tab.answers = [];
    this.noteOwnChanges();
    try {
      await action();
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      this.log.push(`  ${error.message}`);
    }
    await settle();
    assert.deepEqual(textsOfOthers(), before, 'each tab keeps its own work');
    await this.checkNothingIsLost();
  }

  noteOwnChanges() {
    for (const { project, own } of this.tabs) {
      const inFile = changesIn(project.document.fileText ?? '');
      for (const change of changesIn(project.document.text)) if (!inFile.includes(change)) own.add(change);
    }
  }

  async checkNothingIsLost() {
    const found = changesIn(
      ...desk.files.values(),
      ...(await Promise.all(desk.downloads.map((blob) => blob.text()))),
      ...this.tabs.map(({ project }) => project.document.text),
      ...[...desk.origins.values()].flatMap(({ draftTexts }) => draftTexts),
    );
    for (const change of this.owed) {
      if (found.includes(change)) continue;
      assert.ok(this.agreed.has(change), `${change} is lost without a question`);
      this.owed.delete(change);
    }
  }
}

const hasDraft = ({ project }) => !project.problems.some(({ code }) => code === 'no-draft');

describe('the work in several tabs', () => {
  before(() => {
    // Without a mock, the timer that frees a download would keep the process running.
    mock.method(globalThis, 'setTimeout', () => {});
    globalThis.fetch = (...request) => desk.fetch(...request);
    globalThis.document = { baseURI: 'http://127.0.0.1/', createElement: () => ({ click() {} }) };
    URL.createObjectURL = (blob) => desk.downloads.push(blob);
  });

  it('comes back from the one draft that `edit` kept before each tab had its own', async () => {
    const run = new Run(1, { version: '2.0', savesToServer: true });
    const stored = JSON.parse(readFileSync(new URL('../stored/draft-1.json', import.meta.url)));
    const record = JSON.stringify({ ...stored, url: desk.addressOn(USUAL_PORT) });
    desk.files.set('talk.xml', stored.savedText);
    desk.origins.get(USUAL_PORT).storage.setItem('metacast-editor:draft:talk.xml', record);
    desk.start(USUAL_PORT);
    const { project, origin, answers } = await run.openTab(USUAL_PORT);
    await project.save();
    assert.deepEqual([desk.files.get('talk.xml'), origin.draftTexts, answers], [stored.text, [], []]);
  });

  // Random steps seldom come upon the next three.
  it('does not overwrite the file unasked when Undo has brought it back after a load', async () => {
    const run = new Run(1, { version: '2.0', savesToServer: true });
    const tab = await run.openTab(USUAL_PORT);
    run.edit(tab);
    run.changeFile();
    run.answer = () => 'load';
    await tab.project.loadFile();
    tab.project.document.undo();
    assert.equal(await tab.project.save(), false);
    assert.deepEqual(changesIn(desk.files.get('talk.xml')), ['change2']);
  });

  it('stays in its old draft while a full storage takes no new one', async () => {
    const run = new Run(1, { version: '2.0', savesToServer: true });
    const tab = await run.openTab(USUAL_PORT);
    run.edit(tab);
    tab.origin.isFull = true;
    await run.reload(tab);
    assert.deepEqual(changesIn(...tab.origin.draftTexts), ['change1']);
  });

  it('is not discarded from another tab if it has grown since that was told of it', async () => {
    const run = new Run(1, { version: '2.0', savesToServer: true });
    const [first, second] = [await run.openTab(USUAL_PORT), await run.openTab(USUAL_PORT)];
    run.edit(first);
    await second.project.refresh();
    const [seen] = second.project.otherDrafts;
    run.edit(first);
    await run.closeTab(first);
    run.answer = () => 'discard';
    await second.project.discardDraft(seen);
    assert.deepEqual(changesIn(...second.origin.draftTexts), ['change1', 'change2']);
  });

  const settings = [
    ['under `edit`', { version: '2.0', savesToServer: true }],
    ['under `edit`, of a document that is saved as a copy', { version: '4.0', savesToServer: true }],
    ['on a page where lectures are dropped', { version: '2.0', savesToServer: false }],
  ];
  const seeds = process.env.SEED ? [Number(process.env.SEED)] : Array.from({ length: RUNS }, (_, index) => index + 1);
  for (const [name, setting] of settings) {
    it(`is never lost without a question, ${name}`, async () => {
      for (const seed of seeds) {
        const run = new Run(seed, setting);
        try {
          for (let step = 0; step < STEPS; step++) await run.act();
        } catch (cause) {
          throw new Error(`Seed ${seed}: ${cause.message}\n${run.log.join('\n')}`, { cause });
        }
      }
    });
  }
});
