<?xml version="1.0" encoding="UTF-8"?>
<!-- Every command is coloured wherever it stands, since the language has no comment marks. The editor shows the
     Digits, Stack and Hash items as comments unless that extension is on. -->
<language name="Tapedeck Brainfuck" section="Sources" version="1" kateversion="5.62" extensions="*.b;*.bf;*.bf2">
  <highlighting>
    <contexts>
      <context name="Code" attribute="Comment" lineEndContext="#stay">
        <AnyChar String="&lt;&gt;" attribute="Move"/>
        <AnyChar String="+-" attribute="Add"/>
        <AnyChar String=".," attribute="InputOutput"/>
        <AnyChar String="[]" attribute="Loop"/>
        <AnyChar String="123456789" attribute="Digits"/>
        <AnyChar String="{}" attribute="Stack"/>
        <DetectChar char="#" attribute="Hash"/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Comment" defStyleNum="dsComment"/>
      <itemData name="Move" defStyleNum="dsFunction"/>
      <itemData name="Add" defStyleNum="dsOperator"/>
      <itemData name="InputOutput" defStyleNum="dsImport"/>
      <itemData name="Loop" defStyleNum="dsControlFlow"/>
      <itemData name="Digits" defStyleNum="dsOperator"/>
      <itemData name="Stack" defStyleNum="dsExtension"/>
      <itemData name="Hash" defStyleNum="dsExtension"/>
    </itemDatas>
  </highlighting>
</language>
