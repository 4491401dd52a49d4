Print a number

Writes a number from 0 to 255 as decimal digits
To divide by 10 we count up like an odometer and carry at every 10

,                                 read the number

Divide number by 10: the quotient goes to rest
>>>>>+++++ +++++                  room is what still fits in ones
<<<<<[-                           for each 1 in number:
  >+ >>>>-                        add it to ones
  >+                              assume that no room is left
  <[ >- <[->>+<<] ]               if some is: take that back
  >>[-<<+>>]                      the test moved room so return it
  <[-                             if none is left:
    <<<<+                         carry 1 to rest
    <[->>>>+<<<<]                 and empty ones into room
  >>>>>]
<<<<<<]
>>>>>[-]                          clear room

Divide rest by 10 in the same way
+++++ +++++                       room is what still fits in tens
<<<[-                             for each 1 in rest:
  >+ >>-                          add it to tens
  >+                              assume that no room is left
  <[ >- <[->>+<<] ]               if some is: take that back
  >>[-<<+>>]                      the test moved room so return it
  <[-                             if none is left:
    <<+                           carry 1 to hundreds
    <[->>+<<]                     and empty tens into room
  >>>]
<<<<]
>>>[-]                            clear room

Write the digits without leading zeros; the digit "0" is 48
<[                                if there are hundreds:
  >>>+++++ +                      add 6 times 8
  [- <<<+++++ +++ >>>]
  <<<. [-]                        write and clear them
  >>+                             the tens must follow even if 0
<<]
<[- >>+ >+ <<<]                   move tens to room and add to flag
>>>[                              if there were hundreds or tens:
  >+++++ +
  [- <<+++++ +++ >>]
  <<. [-]                         write the tens
  >[-]
]
>+++++ +
[- <<<<<<+++++ +++ >>>>>>]
<<<<<<.                           write the ones
>>>>>>+++++ +++++.                write a line end
