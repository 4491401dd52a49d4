Copy

A loop can only pass a value on by counting it down to 0
To keep the original we fill two cells and move one of them back

,                       read a character
[- >+ >+ <<]            empty original into copy and spare
>>[- <<+ >>]            move spare back into original

<<. >.                  write both
>+++++ +++++.           write a line end
