Eingabe wiederholen

Gibt die Eingabe unverändert aus
Am Eingabeende speichern manche Maschinen 0; andere lassen die Zelle
unverändert; das Löschen vor jedem Lesen deckt beide Fälle ab

,           das erste Zeichen lesen
[           solange ein Zeichen vorliegt:
  .         das Zeichen ausgeben
  [-]       die Zelle löschen
  ,         das nächste lesen
]
