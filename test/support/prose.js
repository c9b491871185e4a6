// Made-up lecture prose: sentences put together from stock phrases, the same on every run.

const PHRASES = {
  en: {
    openings: `Now,|As we saw last week,|In practice|If you look at the chart,|Remember that|On most coasts|Oddly enough,|
      To a first approximation,|Twice a month|In shallow water|So|It turns out that|Near the equator|During a storm|
      You might object that|The records show that|And this is why|Over a century`,
    subjects: `the pull of the Moon|a spring tide|the Coriolis force|friction on the sea bed|a standing wave|the ebb|
      the shape of the basin|a narrow estuary|the solar component|low air pressure|the flood current|a tidal bore|
      resonance in the bay|the continental shelf|a westerly wind|fresh water from the river|the neap tide`,
    verbs: `raises|delays|explains|weakens|doubles|hardly changes|sets|distorts|can reverse|slowly shifts|hides|limits`,
    objects: `the range at the harbour mouth|the time of high water|what the gauge records|the drift of sand|
      the second harmonic|the mean sea level|the mixing of salt and heat|the energy that a turbine can take|
      the depth of the channel|our forecast|the growth of the salt marsh|the amphidromic point|the daily inequality`,
    endings: `by about fifty minutes|more than you would expect|at least in theory|as the next slide shows|in winter|
      within a few kilometres|every 12.4 hours|for reasons that we will come to|and that will be in the exam|
      when the basin is long enough|on both sides of the strait`,
    topics: `spring and neap tides|the equilibrium theory|harmonic analysis|reading a tide table|resonance|storm surges|
      estuaries|tidal power|sediment transport|the Moon’s declination|gauges and satellites|Kelvin waves|salt marshes|
      a worked example|friction in shallow seas|sea-level rise|what the models miss|internal tides|questions`,
    comma: ', ',
  },
  ar: {
    openings: `والآن،|كما رأينا في الأسبوع الماضي،|في الواقع|إذا نظرتم إلى الرسم،|على معظم السواحل|في المياه الضحلة|
      مرتين في الشهر|قرب خط الاستواء|أثناء العاصفة|ولهذا السبب`,
    subjects: `جذب القمر|المد العالي|احتكاك القاع|شكل الحوض|المصب الضيق|الضغط المنخفض|تيار الجزر|الجرف القاري|ماء النهر`,
    verbs: `يرفع|يؤخر|يفسر|يضعف|يضاعف|يحدد|يغير|يخفي`,
    objects: `مستوى سطح البحر|وقت ارتفاع الماء|ما يسجله المقياس|حركة الرمال|عمق القناة|طاقة الأمواج|ملوحة الخليج`,
    endings: `بنحو خمسين دقيقة|أكثر مما نتوقع|من الناحية النظرية|كما تبين الشريحة التالية|في الشتاء|كل 12.4 ساعة|
      على جانبي المضيق|حسب نموذج M2`,
    topics: `المد والجزر|نظرية التوازن|التحليل التوافقي|قراءة الجداول|الرنين|العواصف|مصبات الأنهار|طاقة المد|
      نقل الرواسب|ميل القمر|الأقمار الصناعية|مثال محلول|أسئلة`,
    comma: '، ',
  },
};

const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

/** A writer in `en` or `ar`. Each call goes on from the last, and a new writer begins the same text again. */
export function prose(language) {
  const phrases = PHRASES[language];
  let seed = 1;
  /** Park and Miller's generator. */
  function below(limit) {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  }
  function pick(kind) {
    const choices = phrases[kind].split(/\|\s*/);
    return choices[below(choices.length)];
  }
  function sentence() {
    const kinds = [below(3) && 'openings', 'subjects', 'verbs', 'objects', below(2) && 'endings'];
    return `${capitalised(kinds.filter(Boolean).map(pick).join(' '))}.`;
  }

  return {
    sentence,

    /** Exactly this many characters. */
    paragraph(length) {
      let text = sentence();
      while (text.length < length) text += ` ${sentence()}`;
      return `${text.slice(0, length - 1)}…`;
    },

    /** Whole topics, as many as come near this length without passing it. */
    title(length) {
      const drafts = Array.from({ length: 300 }, () =>
        [...new Set(Array.from({ length: 1 + below(8) }, () => pick('topics')))].join(phrases.comma),
      );
      const fitting = drafts.filter((draft) => draft.length <= length);
      return capitalised(fitting.reduce((best, draft) => (draft.length > best.length ? draft : best)));
    },

    /** Running text in lines of 6 to 13 words. */
    lines(count) {
      const words = [];
      return Array.from({ length: count }, () => {
        const length = 6 + below(8);
        while (words.length < length) words.push(...sentence().split(' '));
        return words.splice(0, length).join(' ');
      });
    },
  };
}
