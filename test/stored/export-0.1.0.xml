<?xml version="1.0" encoding="utf-8"?>
<metacast version="2.0" type="webinar" language="fr">
  <title>Marées &amp; courants</title>
  <description>Deux fois&#10;par jour</description>
  <speaker>Capitainerie</speaker>
  <category>Science</category>
  <keywords>mer, lune</keywords>
  <creation>Thu Jun 21 08:30:05 2012</creation>
  <license url="https://harbour.example/terms">Libre</license>
  <videos>
    <video original="1">
      <filename>tides.mp4</filename>
    </video>
  </videos>
  <chapters>
    <item>
      <title>La&#11;Lune</title>
      <image>images/1.png</image>
      <timecode>00:00:00</timecode>
    </item>
    <item hidden="1">
      <image>images/2.png</image>
      <keywords>vive-eau</keywords>
      <timecode>00:00:01.500</timecode>
    </item>
    <item hidden="1">
      <image>images/2.png</image>
      <timecode>00:00:03</timecode>
    </item>
    <item>
      <title>Le Soleil</title>
      <description>a &lt; b</description>
      <image>images/3.png</image>
      <timecode>00:00:04.125</timecode>
    </item>
  </chapters>
  <attachments>
    <attachment>
      <filename>downloads/tables.txt</filename>
      <title>Tables</title>
    </attachment>
  </attachments>
  <subtitles>
    <subtitle>
      <attachment>subtitles/fr.vtt</attachment>
      <label>Français</label>
      <language>fr</language>
    </subtitle>
  </subtitles>
</metacast>
