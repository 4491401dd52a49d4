<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.tapedeck.tapedeck</id>
  <name>Tapedeck</name>
  <summary>Visual debugger for Brainfuck</summary>
  <summary xml:lang="de">Grafischer Debugger für Brainfuck</summary>
  <description>
    <p>
      Tapedeck shows what a Brainfuck program does. Set a breakpoint on a single command, step forwards and backwards,
      and watch the tape, the input and the output change.
    </p>
    <p>
      Lessons and examples are included. The command line runs, traces, formats and translates programs, and grades
      submissions to an exercise.
    </p>
  </description>
  <launchable type="desktop-id">tapedeck.desktop</launchable>
  <provides>
    <binary>tapedeck</binary>
    <binary>tapedeck-cli</binary>
    <mediatype>text/x-brainfuck</mediatype>
    <mediatype>text/x-bf2</mediatype>
    <mediatype>text/x-ook</mediatype>
  </provides>
  <content_rating type="oars-1.1">
    <content_attribute id="language-profanity">moderate</content_attribute>
  </content_rating>
</component>
