Kleinbuchstaben

Geben Sie eine Zeile aus Großbuchstaben ein
Der Code des Kleinbuchstabens ist um 32 größer: "A" ist 65 und "a" 97
Das Zeilenende hat den Code 10; nach Abzug von 10 endet die Schleife

, ----- -----                     ein Zeichen lesen und 10 abziehen
[                                 solange es kein Zeilenende war:
  >+++++ +                        6 mal 7 addieren:
  [- <+++++ ++ >]                 die abgezogenen 10 und weitere 32
  <.                              den Kleinbuchstaben ausgeben
  , ----- -----                   das nächste lesen und 10 abziehen
]
+++++ +++++.                      ein Zeilenende ausgeben
