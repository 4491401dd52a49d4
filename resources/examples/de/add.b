Addieren

Liest zwei Ziffern und gibt ihre Summe aus (höchstens 9)
Die Ziffer "0" hat den Code 48; "3" hat also 51 und "4" hat 52

, >,                        beide Ziffern lesen
>+++++ +                    6 mal 8 von b abziehen:
[- <----- --- >]            b enthält nun den Wert der Ziffer

<[- <+ >]                   b zu summe addieren

<.                          summe enthält die 48 noch: eine Ziffer
>+++++ +++++.               ein Zeilenende ausgeben
