Multiplizieren

Liest zwei Zahlen und bildet ihr Produkt durch wiederholte Addition
Die Eingabe ist eine Liste von Zahlen und kein Text

, >, <                  a und b lesen
[                       solange a nicht 0 ist:
  >[- >+ >+ <<]         b zu produkt und hilfe addieren
  >>[- <<+ >>]          hilfe zurück nach b verschieben
  <<<-                  herunterzählen
]

>>.                     6 mal 7 ist 42 und erscheint als "*"
>+++++ +++++.           ein Zeilenende ausgeben
