<?xml version="1.0" encoding="utf-8"?>
<metacast version="2.0" type="dual" language="en">
  <title>Why there are two tides a day</title>
  <speaker>Synthetic voice (eSpeak NG)</speaker>
  <description>How the Moon and the Sun move the sea, in about a minute.</description>
  <category>Earth science</category>
  <keywords>tides, Moon, Sun, gravity</keywords>
  <videos>
    <video height="360">
      <filename>talk.mp4</filename>
    </video>
    <video>
      <filename>talk-180p.mp4</filename>
    </video>
    <video vga="1">
      <filename>screen.mp4</filename>
    </video>
  </videos>
  <chapters>
    <item>
      <title>False start</title>
      <image>images/cut.png</image>
      <keywords>CUT · The edit removes this slide</keywords>
      <timecode>00:00:00</timecode>
    </item>
    <item edit-point="start">
      <title>Introduction</title>
      <description>One Moon, yet two high tides</description>
      <image>images/title.png</image>
      <keywords>Why there are · two tides a day · The Moon, the Sun and the sea</keywords>
      <timecode>00:00:06</timecode>
    </item>
    <item>
      <title>The pull of the Moon</title>
      <description>Gravity weakens with distance</description>
      <image>images/pull.png</image>
      <keywords>Gravity weakens with distance · The Moon pulls unevenly on the Earth · Far side: weakest · Near side: strongest · Moon</keywords>
      <timecode>00:00:14</timecode>
    </item>
    <item hidden="1">
      <image>images/bulges.png</image>
      <keywords>The oceans stretch both ways · Two bulges, so two high tides (not to scale) · Earth · High tide · High tide · Low tide · Moon</keywords>
      <timecode>00:00:22</timecode>
    </item>
    <item>
      <title>The daily rhythm</title>
      <description>Why high tide comes later each day</description>
      <image>images/rhythm.png</image>
      <keywords>High tide comes later each day · A lunar day lasts 24 hours 50 minutes · 0:00 · 6:00 · 12:00 · 18:00 · 24:00 · 12 hours 25 minutes</keywords>
      <timecode>00:00:30</timecode>
    </item>
    <item edit-point="break">
      <title>Break</title>
      <image>images/cut.png</image>
      <keywords>CUT · The edit removes this slide</keywords>
      <timecode>00:00:40</timecode>
    </item>
    <item>
      <title>Spring and neap tides</title>
      <description>What the Sun adds</description>
      <image>images/sun.png</image>
      <keywords>The Sun helps, or hinders · Its effect on the tide is 46% of the Moon’s · Spring tide · New and full Moon · Neap tide · First and last quarter</keywords>
      <timecode>00:00:48</timecode>
    </item>
    <item>
      <title>The shape of the coast</title>
      <description>From centimetres to sixteen metres</description>
      <image>images/coasts.png</image>
      <keywords>The coast sets the size · The range from low water to high · Mediterranean · mostly under 0.5 m · Open ocean · about 0.6 m · Severn Estuary · up to 15 m · Bay of Fundy · up to 16 m</keywords>
      <timecode>00:01:01</timecode>
    </item>
    <item>
      <title>Summary</title>
      <description>Three things to remember</description>
      <image>images/summary.png</image>
      <keywords>Two tides a day · Three things to remember · 1 · The Moon’s uneven pull raises two bulges · 2 · The Earth turns through both each day · 3 · The Sun and the coast set their height</keywords>
      <timecode>00:01:08</timecode>
    </item>
    <item edit-point="stop">
      <title>After the talk</title>
      <image>images/cut.png</image>
      <keywords>CUT · The edit removes this slide</keywords>
      <timecode>00:01:15</timecode>
    </item>
  </chapters>
  <subtitles>
    <subtitle>
      <attachment>subtitles/english.vtt</attachment>
      <label>English</label>
      <language>en</language>
    </subtitle>
  </subtitles>
  <attachments>
    <attachment>
      <filename>notes.txt</filename>
      <title>Lecture notes</title>
    </attachment>
  </attachments>
</metacast>
