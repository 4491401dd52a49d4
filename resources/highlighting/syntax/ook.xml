<?xml version="1.0" encoding="UTF-8"?>
<!-- A word whose partner is on another line is shown as plain code. -->
<language name="Tapedeck Ook" section="Sources" version="1" kateversion="5.62" extensions="*.ook">
  <highlighting>
    <contexts>
      <context name="Code" attribute="Comment" lineEndContext="#stay">
        <RegExpr String="Ook\.\s*Ook\?|Ook\?\s*Ook\." attribute="Move"/>
        <RegExpr String="Ook\.\s*Ook\.|Ook!\s*Ook!" attribute="Add"/>
        <RegExpr String="Ook!\s*Ook\.|Ook\.\s*Ook!" attribute="InputOutput"/>
        <RegExpr String="Ook!\s*Ook\?|Ook\?\s*Ook!" attribute="Loop"/>
        <RegExpr String="Ook[.?!]" attribute="Word"/>
        <DetectChar char="#" attribute="Hash"/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Comment" defStyleNum="dsComment"/>
      <itemData name="Move" defStyleNum="dsFunction"/>
      <itemData name="Add" defStyleNum="dsOperator"/>
      <itemData name="InputOutput" defStyleNum="dsImport"/>
      <itemData name="Loop" defStyleNum="dsControlFlow"/>
      <itemData name="Word" defStyleNum="dsNormal"/>
      <itemData name="Hash" defStyleNum="dsExtension"/>
    </itemDatas>
  </highlighting>
</language>
