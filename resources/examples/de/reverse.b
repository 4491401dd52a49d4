Text umkehren

Speichert eine Zeile auf dem Band und gibt sie rückwärts aus
Zelle 0 bleibt 0 und markiert den linken Rand
Das Zeilenende hat den Code 10; nach Abzug von 10 endet die Schleife

> , ----- -----           in Zelle 1 lesen und 10 abziehen
[                         solange es kein Zeilenende war:
  +++++ +++++             die 10 wieder addieren
  > , ----- -----         in die nächste Zelle lesen
]

<                         zum letzten Zeichen gehen
[ . < ]                   bis zum Rand rückwärts ausgeben
+++++ +++++.              ein Zeilenende ausgeben
