Kopieren

Beim Verschieben geht der Ausgangswert verloren
Deshalb verschieben wir ihn in zwei Zellen und holen ihn aus einer
davon zurück

,                       ein Zeichen lesen
[- >+ >+ <<]            original nach kopie und hilfe verschieben
>>[- <<+ >>]            hilfe zurück nach original verschieben

<<. >.                  beide ausgeben
>+++++ +++++.           ein Zeilenende ausgeben
