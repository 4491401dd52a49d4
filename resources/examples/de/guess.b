Ratespiel

Geben Sie eine Ziffer ein und drücken Sie die Eingabetaste
Einen Vergleichsbefehl gibt es nicht; wir zählen beide Zahlen zugleich
herunter: Nur von der größeren bleibt ein Rest

>>>>>>>+++++ +++++                    die Textzellen vorbelegen:
[- >+ >+++                            zeile erhält 10 und leer 30
  >+++++ ++                           groß erhält 70
  >+++++ +++++ +                      buchstabe erhält 110
<<<<]
>>++ >++ >--                          das ergibt 32 und "H" und "l"

<-. >+++++ ++++. ----- ----- -----    "Guess "
-. +++++ +++++ ++++. . <<.
>>----- -. +++++ +++++ ++. <<.        "my "
>>----- ----- ----- ----- -. +++++.   "digit"
--. ++. +++++ +++++ +.
<<+. <.                               Ausrufezeichen und Zeilenende
>>>----- --- <+ <-                    die Textzellen zurücksetzen

<<<<<<<<<+[-                          solange das Spiel läuft:
  >>>>>>>>>>+++++ +++++ +++++ ++.     "Your "
  >+++. +++++ +. ---. <<.
  >>----- ----- -. +++++ +++.         "go"
  <<+++++ +++++ +++++ +++++ +++++ +.  Doppelpunkt und Leerzeichen
  ----- ----- ----- ----- ----- -.
  >>--- <----- ----- ----- --         die Textzellen zurücksetzen
  <<<<<<<<<[-],                       ein Zeichen lesen
  [                                   außer am Ende der Eingabe:

    Den Rest der Zeile überspringen
    [- >+ >>>>>+ <<<<<<]              tipp nach taste kopieren
    >>>>>>[- <<<<<<+ >>>>>>]
    <<<<<----- -----                  ein Zeilenende ist 10
    [ [-],                            bis dorthin weiterlesen
      [ ----- -----                   außer am Ende der Eingabe:
        [- >>>>>+ <<<<<] ]            10 abziehen und auslagern
      >>>>>[- <<<<<+ >>>>>]           den Wert wiederherstellen
    <<<<<]

    Vergleichen
    >>>>>+++++                        der gesuchte Wert ist 5 mal 11
    [- <<<<+++++ +++++ + >>>>]        und damit der Code einer Ziffer
    <<<<<<[-                          für jede 1 in tipp:
      >>>>>+                          Annahme: geheim ist bereits 0
      <<<[ >>>- <<<-                  falls nicht: 1 davon abziehen
        [- >>>>+ <<<<] ]              und den Rest auslagern
      >>>>[- <<<<+ >>>>]              den Wert wiederherstellen
      <[- <<+ >>]                     falls doch: zuviel erhöhen
    <<<<<]

    Antworten
    >>>>+                             Annahme: der Tipp stimmt
    <<[ [-]                           falls von geheim etwas übrig ist:
      >>- <<<<<+                      er stimmt nicht; weiterspielen
      >>>>>>>>>>. >---. --. +. ---.   "Higher"
      +++++ +++++ +++.
      <<<.                            Zeilenende
      >>>----- -                      die Textzellen zurücksetzen
    <<<<<<<<]
    >[ [-]                            falls der Tipp darüber lag:
      >- <<<<<+                       er stimmt nicht; weiterspielen
      >>>>>>>>>>++++. >+++. +++++     "Lower"
      +++. ----- ----- ----- ---.
      +++++ +++++ +++.
      <<<.                            Zeilenende
      >>>----- - <----                die Textzellen zurücksetzen
    <<<<<<]
    >[-                               falls er stimmte:
      >>>>>+++++ +++++ +++++ ++.      "Yes"
      >----- --. +++++ +++++ ++++.
      <<+. <.                         Ausrufezeichen und Zeilenende
    <<<]
  <<<<]
<]
