Guessing game

Type a digit and press Enter
No command compares two numbers so we count both down together and
see which one is left

>>>>>>>+++++ +++++                    ten rounds fill the text cells:
[- >+ >+++                            line gets 10 and space 30
  >+++++ ++                           capital gets 70
  >+++++ +++++ +                      letter gets 110
<<<<]
>>++ >++ >--                          now they hold 32 and "H" and "l"

<-. >+++++ ++++. ----- ----- -----    "Guess "
-. +++++ +++++ ++++. . <<.
>>----- -. +++++ +++++ ++. <<.        "my "
>>----- ----- ----- ----- -. +++++.   "digit"
--. ++. +++++ +++++ +.
<<+. <.                               exclamation mark and line end
>>>----- --- <+ <-                    put the text cells back

<<<<<<<<<+[-                          while the game is on:
  >>>>>>>>>>+++++ +++++ +++++ ++.     "Your "
  >+++. +++++ +. ---. <<.
  >>----- ----- -. +++++ +++.         "go"
  <<+++++ +++++ +++++ +++++ +++++ +.  colon and space
  ----- ----- ----- ----- ----- -.
  >>--- <----- ----- ----- --         put the text cells back
  <<<<<<<<<[-],                       read a character
  [                                   unless the input has ended:

    Skip the rest of the line
    [- >+ >>>>>+ <<<<<<]              copy guess into key
    >>>>>>[- <<<<<<+ >>>>>>]
    <<<<<----- -----                  a line end is 10
    [ [-],                            until there is one: read on
      [ ----- -----                   unless the input has ended:
        [- >>>>>+ <<<<<] ]            take 10 away and put it aside
      >>>>>[- <<<<<+ >>>>>]           get it back
    <<<<<]

    Compare
    >>>>>+++++                        the secret is 5 times 11
    [- <<<<+++++ +++++ + >>>>]        which is the code of a digit
    <<<<<<[-                          for each 1 in guess:
      >>>>>+                          assume that secret is used up
      <<<[ >>>- <<<-                  if not: take 1 from it
        [- >>>>+ <<<<] ]              and put the rest aside
      >>>>[- <<<<+ >>>>]              get it back
      <[- <<+ >>]                     if it was: add 1 to over
    <<<<<]

    Answer
    >>>>+                             assume that the guess is right
    <<[ [-]                           if some of secret is left:
      >>- <<<<<+                      it is not; play on
      >>>>>>>>>>. >---. --. +. ---.   "Higher"
      +++++ +++++ +++.
      <<<.                            line end
      >>>----- -                      put the text cells back
    <<<<<<<<]
    >[ [-]                            if the guess went over:
      >- <<<<<+                       it is not; play on
      >>>>>>>>>>++++. >+++. +++++     "Lower"
      +++. ----- ----- ----- ---.
      +++++ +++++ +++.
      <<<.                            line end
      >>>----- - <----                put the text cells back
    <<<<<<]
    >[-                               if it was right:
      >>>>>+++++ +++++ +++++ ++.      "Yes"
      >----- --. +++++ +++++ ++++.
      <<+. <.                         exclamation mark and line end
    <<<]
  <<<<]
<]
