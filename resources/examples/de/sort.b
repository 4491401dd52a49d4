Bubblesort

Liest Ziffern und gibt sie aufsteigend sortiert aus
Auf eine leere Reihe folgt für jede Ziffer eine Reihe aus sechs Zellen:
  wartet  wert  merker  null  tief  hoch
In der Rasteransicht des Bandes sehen Sie kleine Werte aufsteigen

Die Ziffern lesen
>>>>>>>,
[ <+                            diese Reihe ist noch unsortiert
  >>>>+++++ +                   6 mal 8 von wert abziehen:
  [- <<<----- --- >>>]          das ergibt den Wert der Ziffer
  >>>,                          in die nächste Reihe lesen
]

<<<<<<<[                        solange die letzte Reihe wartet:
  <<<<<<[                       solange die Reihe darüber auch wartet:

    Beide Werte gemeinsam herunterzählen
    >[-                         für jede 1 im oberen Wert:
      >>>>+                     hoch erhöhen
      >>>+                      den unteren merker setzen
      <[-                       falls der untere Wert nicht 0 ist:
        <<<+                    tief erhöhen
        >>>>-]                  und auf dem gelöschten merker enden
      >[- >]                    beide Wege treffen sich auf null
    <<<<<<<<]

    tief ist der kleinere Wert; hoch und der Rest ergeben den größeren
    >>>[- <<<+ >>>]             tief in den oberen Wert verschieben
    >[- >>+ <<]                 hoch zum unteren Wert addieren
  <<<<< <<<<<<]                 eine Reihe nach oben

  Der kleinste wartende Wert ist ganz nach oben gestiegen
  >>>>>>-                       seine Reihe ist fertig
  >>>>+++++ +
  [- <<<+++++ +++ >>>] <<<.     ihn als Ziffer ausgeben
  >>>+++++ +
  [- <<<----- --- >>>]          die 48 wieder abziehen
  >>[>>>>>>] <<<<<<             hinunter zur letzten Reihe
]

>>+++++ +++++. [-]              ein Zeilenende ausgeben
