import { createApp, h, ref } from 'vue';
import Lecture from './Lecture.vue';

const title = ref();
const onChapter = (chapter) => (title.value = chapter?.title);
createApp(() => [h('output', title.value), h(Lecture, { src: '/talk/webinar.xml', onChapter })]).mount('#app');
