Eine Zahl ausgeben

Gibt eine Zahl von 0 bis 255 als Dezimalzahl aus
Die Division durch 10 zählt mit Übertrag wie ein Kilometerzähler

,                                 die Zahl lesen

zahl durch 10 teilen: Der Quotient steht danach in rest
>>>>>+++++ +++++                  platz: Abstand bis zum Übertrag
<<<<<[-                           für jede 1 in zahl:
  >+ >>>>-                        einer erhöhen
  >+                              Annahme: platz ist 0
  <[ >- <[->>+<<] ]               andernfalls die Annahme widerrufen
  >>[-<<+>>]                      platz wiederherstellen
  <[-                             falls die Annahme zutrifft:
    <<<<+                         1 nach rest übertragen
    <[->>>>+<<<<]                 und einer nach platz verschieben
  >>>>>]
<<<<<<]
>>>>>[-]                          platz löschen

rest genauso durch 10 teilen
+++++ +++++                       platz: Abstand bis zum Übertrag
<<<[-                             für jede 1 in rest:
  >+ >>-                          zehner erhöhen
  >+                              Annahme: platz ist 0
  <[ >- <[->>+<<] ]               andernfalls die Annahme widerrufen
  >>[-<<+>>]                      platz wiederherstellen
  <[-                             falls die Annahme zutrifft:
    <<+                           1 nach hunderter übertragen
    <[->>+<<]                     und zehner nach platz verschieben
  >>>]
<<<<]
>>>[-]                            platz löschen

Die Ziffern ohne führende Nullen ausgeben; die Ziffer "0" ist 48
<[                                falls es Hunderter gibt:
  >>>+++++ +                      6 mal 8 addieren
  [- <<<+++++ +++ >>>]
  <<<. [-]                        ausgeben und löschen
  >>+                             dann folgen die Zehner auch bei 0
<<]
<[- >>+ >+ <<<]                   zehner nach platz und zu merker
>>>[                              falls es Hunderter oder Zehner gab:
  >+++++ +
  [- <<+++++ +++ >>]
  <<. [-]                         die Zehner ausgeben
  >[-]
]
>+++++ +
[- <<<<<<+++++ +++ >>>>>>]
<<<<<<.                           die Einer ausgeben
>>>>>>+++++ +++++.                ein Zeilenende ausgeben
