Zählschleife

Eine Schleife endet erst beim Wert 0
Für fünf Durchläufe setzen wir also einen Zähler auf 5 und verringern
ihn in jedem Durchlauf um 1

+++++ +                           sechs Durchläufe
[ >+++++ ++ <- ]                  mit je 7 ergeben 42 und damit "*"

+++++                             fünf Durchläufe; ändern Sie die Anzahl
[
  >.                              einen Stern ausgeben
  <-                              zurückgehen und herunterzählen
]

+++++ +++++.                      zähler ist wieder frei: ein Zeilenende
