import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Lecture } from './Lecture.js';

function App() {
  const [title, setTitle] = useState<string>();
  return (
    <>
      <output>{title}</output>
      <Lecture src="/talk/webinar.xml" onChapter={(chapter) => setTitle(chapter?.title)} />
    </>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
