Springender Ball

Das Byte 27 und eine öffnende eckige Klammer leiten eine Steuersequenz
für das Terminal ein; ihr letzter Buchstabe bestimmt die Aktion:
  A auf   B ab   H zum Anfang   J löschen   31m bis 36m eine Farbe
Führen Sie das Programm langsam aus und ziehen Sie danach den Regler
der Zeitleiste zurück

+++++ ++++                      die Textzellen vorbelegen:
[- >>+++ >+++++ +++++           escape erhält 27 und klammer 90
  >+++++ +++                    aktion erhält 72 und damit "H"
  >+++++ + >+++++               drei erhält 54 und farbe 45
  >+++++ +++++ ++               em erhält 108
  >+ >+++++ >+++++ ++++         zurück erhält 9 und spur 45 und ball 81
<<<<<<<<<<]
>>>+ >>--- >+++ >+              jetzt eine Klammer und "3" und "0" und "m"
>- >+ >--                       und ein Rückschritt und ein Punkt und "O"

<<<<<<<<. >. >.                 zum Anfang
<<. >. >++.                     den Bildschirm löschen
----- ---                       aktion ist von nun an "B"
>>>>>>.                         den Ball zeichnen

<<<<<<<<<<+++++ +               sechs Sprünge
[-
  >>. >. >>. >+. >.             zur nächsten Farbe wechseln

  <<<<<<+++++                   fünf Züge nach unten
  [- >>>>>>>. >.                den Ball durch einen Punkt ersetzen
    <<<<<<<. >. >.              nach unten
    >>>>>>.                     den Ball zeichnen
  <<<<<<<<<]
  >>>-                          aktion wird zu "A"

  <<<+++++                      fünf Züge nach oben
  [- >>>>>>>. >.                den Ball durch einen Punkt ersetzen
    <<<<<<<. >. >.              nach oben
    >>>>>>.                     den Ball zeichnen
  <<<<<<<<<]
  >>>+                          aktion wird wieder zu "B"
<<<<]

>>. >. >>>>.                    die Standardfarbe wiederherstellen
>++ ......                      sechs Zeilenenden führen unter das Bild
