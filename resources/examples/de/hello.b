Hallo Welt

Ein Zeichen ist eine Zahl: "H" hat den Code 72 und "e" den Code 101
Eine Schleife belegt vier Zellen mit Näherungen der benötigten Codes
Von einem Zeichen zum nächsten genügen dann kleine Korrekturen

+++++ +++++                       die Textzellen vorbelegen:
[- >+ >+++                        zeile erhält 10 und leer 30
  >+++++ ++                       groß erhält 70
  >+++++ +++++ +                  buchstabe erhält 110
<<<<]
>>++ >++ >--                      das ergibt 32 und "H" und "l"

<. >----- --. +++++ ++. . +++.    "Hello"
<<+++++ +++++ ++. ----- -----     Komma und Leerzeichen
--.
>>+++++ +++. ----- ---. +++.      "world"
----- -. ----- ---.
<<+. <.                           Ausrufezeichen und Zeilenende
