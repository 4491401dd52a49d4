Factorials

20! has 19 digits and no cell can hold it
So the number lies on the tape as a row of blocks with the lowest
digit first; each block has seven cells:
  mark (1 if in use)  digit  factor  total  room1  flag1  spare1
One piece of code walks along the row and serves every block

+++++ +++++ +++++ +++++               twenty lines; up to 25 will work
>>>>>>>>>+ >+                         the number starts as 1

<<<<<<<<<<[- >+                       for each n from 1:

  Write n and "! = "
  [- >>+ >>>>>+ <<<<<<<]              copy n into rest
  >>>>>>>[- <<<<<<<+ >>>>>>>]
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
  >>>++++                             make 32 and 60
  [- <+++++ +++ <+++++ +++++ +++++
  >>]
  <+. -. <+. >.                       "! = "
  [-] <[-]

  Multiply the row by n
  <<<<<[- >>>>>>>>>>+ <<<+ <<<<<<<]   copy n into the first factor
  >>>>>>>[- <<<<<<<+ >>>>>>>]
  >[                                  for each block in use:
    >[-                               add digit times factor to total
      >[- >+ >>>+ <<<<]               which already holds the carry
      >>>>[- <<<<+ >>>>]
    <<<<<]
    >[- >>>>>>>+ <<<<<<<]             hand factor to the next block
    >>+++++ +++++                     room1 is what still fits in digit
    <[-                               for each 1 in total:
      <<+ >>>-                        add it to digit
      >+                              assume that no room is left
      <[ >- <[->>+<<] ]               if some is: take that back
      >>[-<<+>>]                      return what the test moved
      <[-                             if none is left:
        >>>>>+ <<<[-]+                carry 1 and mark the next block
        <<<<<<[->>>+<<<]              and empty digit into room1
      >>>>]
    <<]
    >[-]                              clear room1
  >>> ]                               go on to the next block
  >>[-] <<                            drop factor past the last block

  Write the row from its highest digit
  <<<<<<< [                           for each block on the way back:
    >>>+++++ +
    [- <<+++++ +++ >>]
    <<.                               add 48 and write the digit
    >>+++++ +
    [- <<----- --- >>]                take the 48 away again
  <<< <<<<<<< ]                       edge is 0 and ends the walk
  >+++++ +++++. [-]                   write a line end
<<<]
