Abzähllied

Gibt für jedes Band eine Strophe aus; bei "1 tape" entfällt das "s"

>>>>>>+++++ +++++                     die Textzellen vorbelegen:
[- >+ >+++                            zeile erhält 10 und leer 30
  >+++++ ++                           groß erhält 70
  >+++++ +++++ +                      buchstabe erhält 110
<<<<]
>>++ >++ >--                          das ergibt 32 und "H" und "l"

<<<<<<<<<<+++++ +++++ ++              zwölf Bänder; möglich sind bis zu 99
[
  Die Zahl der Bänder ausgeben
  [- >+ >>>>>+ <<<<<<]                bänder nach rest kopieren
  >>>>>>[- <<<<<<+ >>>>>>]
  <<+++++ +++++                       platz: Abstand bis zum Übertrag
  <<<[-                               für jede 1 in rest:
    >>+ >-                            einer erhöhen
    >+                                Annahme: platz ist 0
    <[ >- <[->>+<<] ]                 andernfalls die Annahme widerrufen
    >>[-<<+>>]                        platz wiederherstellen
    <[-                               falls die Annahme zutrifft:
      <<<+                            1 nach zehner übertragen
      >[->+<]                         und einer nach platz verschieben
    >>]
  <<<<]
  >>>[-]                              platz löschen
  >>+++++ +                           die Ziffer "0" ist 6 mal 8
  [- <<<+++++ +++ >>+++++ +++ >]
  <<<<[                               falls es Zehner gibt:
    [- >>>+ <<<] >>>.                 zu 48 addieren und ausgeben
  <<<]
  >>>[-] <<. [-]                      die Einer ausgeben

  Die Strophe ausgeben
  >>>>>.                              Leerzeichen
  >>+++++ +++. ----- ----- -----      "tape"
  ----. +++++ +++++ +++++. -----
  ----- -.
  +++++ ++                            die Textzellen zurücksetzen
  <<<<<<<<<<-                         dieses Band zählen
  [                                   falls es nicht das letzte war:
    [- >>>>>>+ <<<<<<]                bänder auslagern: Schleifenende
    >>>>>>>>>>+++++ ++.               "s"
    ----- --                          die Textzellen zurücksetzen
  <<<<<<<<<<]
  >>>>>>[- <<<<<<+ >>>>>>]            bänder wiederherstellen
  >>.                                 Leerzeichen
  >>+++. -. <<.                       "on "
  >>+++++ +. ----- ----- --. ---.     "the "
  <<.
  >>+++++ +++++ ++++. ----- ----- -.  "shelf"
  ---. +++++ ++. ----- -.
  <<+++++ +++++ ++. <.                Komma und Zeilenende
  >>>+++++ +++++. ----. ----- -----   "play "
  -. +++++ +++++ +++++ +++++ ++++.
  <<----- ----- --.
  >>----- -----. -. ----- ----. <<.   "one "
  >>+++++ +++++ +++++. -----. <<.     "to "
  >>+++++. ----- ----- --. ---. <<.   "the "
  >>. +++++ ++++. ----- -----.        "end"
  <<+++++ +++++ ++++. <. .            Punkt und zwei Zeilenenden
  >>>+++++ +++ <<----- ----- ----     die Textzellen zurücksetzen
<<<<<<<<]

>>>>>>>>>+++++ +. >+++. <<.           "No "
>>+++++. ----- ----- ----- ----.      "tapes "
+++++ +++++ +++++. ----- ----- -.
+++++ +++++ ++++. <<.
>>----- --. ----- --. +. +++++ +++++  "left"
++++.
<<+. <.                               Ausrufezeichen und Zeilenende
