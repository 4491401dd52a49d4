Add

Reads two digits and writes their sum which must be below 10
The digit "0" is 48 so "3" is 51 and "4" is 52

, >,                        read both digits
>+++++ +                    take 6 times 8 from b:
[- <----- --- >]            now b is a plain number

<[- <+ >]                   the addition: empty b into sum

<.                          sum kept its 48 so it is a digit
>+++++ +++++.               write a line end
