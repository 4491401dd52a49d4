Hello

A character is a number: "H" is 72 and "e" is 101
One loop brings four cells near the numbers that we need
and small changes then lead from each character to the next

+++++ +++++                       ten rounds fill the text cells:
[- >+ >+++                        line gets 10 and space 30
  >+++++ ++                       capital gets 70
  >+++++ +++++ +                  letter gets 110
<<<<]
>>++ >++ >--                      now they hold 32 and "H" and "l"

<. >----- --. +++++ ++. . +++.    "Hello"
<<+++++ +++++ ++. ----- -----     comma and space
--.
>>+++++ +++. ----- ---. +++.      "world"
----- -. ----- ---.
<<+. <.                           exclamation mark and line end
