<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-brainfuck">
    <comment>Brainfuck program</comment>
    <comment xml:lang="de">Brainfuck-Programm</comment>
    <sub-class-of type="text/plain"/>
    <generic-icon name="text-x-script"/>
    <glob pattern="*.b"/>
    <glob pattern="*.bf"/>
  </mime-type>
  <mime-type type="text/x-bf2">
    <comment>BF2 program</comment>
    <comment xml:lang="de">BF2-Programm</comment>
    <sub-class-of type="text/plain"/>
    <generic-icon name="text-x-script"/>
    <glob pattern="*.bf2"/>
  </mime-type>
  <mime-type type="text/x-ook">
    <comment>Ook! program</comment>
    <comment xml:lang="de">Ook!-Programm</comment>
    <sub-class-of type="text/plain"/>
    <generic-icon name="text-x-script"/>
    <glob pattern="*.ook"/>
  </mime-type>
</mime-info>
