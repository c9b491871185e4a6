// scorm-again as an LMS, with a record that holds only what was committed.
import { Scorm12API } from 'scorm-again/scorm12';

/** What an LMS gives back at the next launch, of the `cmi` that was last committed. */
export function startingData({ core = {}, suspend_data = '' } = {}, lesson_mode = 'normal') {
  const { lesson_status = 'not attempted', lesson_location = '' } = core;
  return { cmi: { suspend_data, core: { lesson_status, lesson_location, lesson_mode } } };
}

export class Course {
  commits = [];
  /** What the run-time has refused. */
  errors = [];
  isOnline = true;

  constructor(cmi) {
    this.cmi = cmi;
  }

  /** The API of a new launch. */
  launch(mode) {
    const processHttpRequest = (_url, { cmi }) => {
      if (!this.isOnline) return { result: 'false', errorCode: 101 };
      this.commits.push((this.cmi = cmi));
      return { result: 'true', errorCode: 0 };
    };
    const api = new Scorm12API({
      lmsCommitUrl: '/commit',
      httpService: { processHttpRequest, updateSettings() {} },
      // As Moodle does.
      autoCompleteLessonStatus: true,
      onLogMessage: (_level, message) => this.errors.push(message),
    });
    api.loadFromJSON(startingData(this.cmi, mode));
    return api;
  }
}
