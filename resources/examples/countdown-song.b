A countdown song

Sings one verse for each tape and writes "1 tape" without an "s"

>>>>>>+++++ +++++                     ten rounds fill the text cells:
[- >+ >+++                            line gets 10 and space 30
  >+++++ ++                           capital gets 70
  >+++++ +++++ +                      letter gets 110
<<<<]
>>++ >++ >--                          now they hold 32 and "H" and "l"

<<<<<<<<<<+++++ +++++ ++              twelve tapes; up to 99 will work
[
  Write the number of tapes
  [- >+ >>>>>+ <<<<<<]                copy tapes into rest
  >>>>>>[- <<<<<<+ >>>>>>]
  <<+++++ +++++                       room is what still fits in ones
  <<<[-                               for each 1 in rest:
    >>+ >-                            add it to ones
    >+                                assume that no room is left
    <[ >- <[->>+<<] ]                 if some is: take that back
    >>[-<<+>>]                        the test moved room so return it
    <[-                               if none is left:
      <<<+                            carry 1 to tens
      >[->+<]                         and empty ones into room
    >>]
  <<<<]
  >>>[-]                              clear room
  >>+++++ +                           the digit "0" is 6 times 8
  [- <<<+++++ +++ >>+++++ +++ >]
  <<<<[                               if there are tens:
    [- >>>+ <<<] >>>.                 add them to 48 and write that
  <<<]
  >>>[-] <<. [-]                      write the ones

  Sing the verse
  >>>>>.                              space
  >>+++++ +++. ----- ----- -----      "tape"
  ----. +++++ +++++ +++++. -----
  ----- -.
  +++++ ++                            put the text cells back
  <<<<<<<<<<-                         count this tape
  [                                   if it was not the last:
    [- >>>>>>+ <<<<<<]                put tapes aside to end this loop
    >>>>>>>>>>+++++ ++.               "s"
    ----- --                          put the text cells back
  <<<<<<<<<<]
  >>>>>>[- <<<<<<+ >>>>>>]            get tapes back
  >>.                                 space
  >>+++. -. <<.                       "on "
  >>+++++ +. ----- ----- --. ---.     "the "
  <<.
  >>+++++ +++++ ++++. ----- ----- -.  "shelf"
  ---. +++++ ++. ----- -.
  <<+++++ +++++ ++. <.                comma and line end
  >>>+++++ +++++. ----. ----- -----   "play "
  -. +++++ +++++ +++++ +++++ ++++.
  <<----- ----- --.
  >>----- -----. -. ----- ----. <<.   "one "
  >>+++++ +++++ +++++. -----. <<.     "to "
  >>+++++. ----- ----- --. ---. <<.   "the "
  >>. +++++ ++++. ----- -----.        "end"
  <<+++++ +++++ ++++. <. .            full stop and two line ends
  >>>+++++ +++ <<----- ----- ----     put the text cells back
<<<<<<<<]

>>>>>>>>>+++++ +. >+++. <<.           "No "
>>+++++. ----- ----- ----- ----.      "tapes "
+++++ +++++ +++++. ----- ----- -.
+++++ +++++ ++++. <<.
>>----- --. ----- --. +. +++++ +++++  "left"
++++.
<<+. <.                               exclamation mark and line end
