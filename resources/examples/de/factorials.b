Fakultäten

20! hat 19 Ziffern und passt in keine Zelle
Die Zahl wird daher als Reihe von Blöcken gespeichert; die niedrigste
Stelle steht links und jeder Block umfasst sieben Zellen:
  marke (1 falls belegt)  ziffer  faktor  summe  platz1  merker1  hilfe1
Derselbe Programmteil bearbeitet nacheinander alle Blöcke

+++++ +++++ +++++ +++++               zwanzig Zeilen; möglich sind 25
>>>>>>>>>+ >+                         der Anfangswert ist 1

<<<<<<<<<<[- >+                       für jedes n ab 1:

  n und "! = " ausgeben
  [- >>+ >>>>>+ <<<<<<<]              n nach rest kopieren
  >>>>>>>[- <<<<<<<+ >>>>>>>]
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
  >>>++++                             32 und 60 erzeugen
  [- <+++++ +++ <+++++ +++++ +++++
  >>]
  <+. -. <+. >.                       "! = "
  [-] <[-]

  Die Reihe mit n multiplizieren
  <<<<<[- >>>>>>>>>>+ <<<+ <<<<<<<]   n in den ersten faktor kopieren
  >>>>>>>[- <<<<<<<+ >>>>>>>]
  >[                                  für jeden belegten Block:
    >[-                               ziffer mal faktor zu summe addieren
      >[- >+ >>>+ <<<<]               dort steht schon der Übertrag
      >>>>[- <<<<+ >>>>]
    <<<<<]
    >[- >>>>>>>+ <<<<<<<]             faktor in den nächsten Block
    >>+++++ +++++                     platz1: Abstand bis zum Übertrag
    <[-                               für jede 1 in summe:
      <<+ >>>-                        ziffer erhöhen
      >+                              Annahme: platz ist 0
      <[ >- <[->>+<<] ]               andernfalls die Annahme widerrufen
      >>[-<<+>>]                      platz1 wiederherstellen
      <[-                             falls die Annahme zutrifft:
        >>>>>+ <<<[-]+                Übertrag; nächsten Block markieren
        <<<<<<[->>>+<<<]              und ziffer nach platz1 verschieben
      >>>>]
    <<]
    >[-]                              platz1 löschen
  >>> ]                               weiter zum nächsten Block
  >>[-] <<                            faktor hinter der Reihe löschen

  Die Reihe ab ihrer höchsten Ziffer ausgeben
  <<<<<<< [                           für jeden Block auf dem Rückweg:
    >>>+++++ +
    [- <<+++++ +++ >>]
    <<.                               48 addieren und die Ziffer ausgeben
    >>+++++ +
    [- <<----- --- >>]                die 48 wieder abziehen
  <<< <<<<<<< ]                       die 0 in rand beendet die Schleife
  >+++++ +++++. [-]                   ein Zeilenende ausgeben
<<<]
