<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>ComparisonText</name>
    <message>
        <source>%1, changed</source>
        <translation>%1, geändert</translation>
    </message>
    <message>
        <source>Cannot start</source>
        <translation>Startet nicht</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Beendet</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Step limit</source>
        <translation>Schrittgrenze</translation>
    </message>
    <message>
        <source>cell width</source>
        <translation>Zellenbreite</translation>
    </message>
    <message>
        <source>tape edge</source>
        <translation>Bandende</translation>
    </message>
    <message>
        <source>end of input</source>
        <translation>Ende der Eingabe</translation>
    </message>
    <message>
        <source>ASCII only</source>
        <translation>nur ASCII</translation>
    </message>
    <message>
        <source>BF2&apos;s adding comma</source>
        <translation>addierendes Komma in BF2</translation>
    </message>
    <message>
        <source>dialect</source>
        <translation>Dialekt</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>From the start: %1</source>
        <translation>Von Anfang an: %1</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Schritt %1: %2</translation>
    </message>
    <message>
        <source>The machines %1 and %2 find different commands in this text.</source>
        <translation>Die Maschinen %1 und %2 finden in diesem Text verschiedene Befehle.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>A machine&apos;s name, and a sentence on what it does</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>With this input the program is portable: it runs the same on every machine.</source>
        <translation>Mit dieser Eingabe ist das Programm portabel: Es verhält sich auf allen Maschinen gleich.</translation>
    </message>
    <message>
        <source>With this input the program is portable: it runs the same on every machine, the BF2 dialect aside.</source>
        <translation>Mit dieser Eingabe ist das Programm portabel: Abgesehen vom Dialekt BF2 verhält es sich auf allen Maschinen gleich.</translation>
    </message>
    <message>
        <source>The program is not portable: it does not run the same, and to its end, on every machine.</source>
        <translation>Das Programm ist nicht portabel: Es verhält sich nicht auf allen Maschinen gleich oder terminiert nicht überall.</translation>
    </message>
    <message>
        <source>The machines agree up to the step limit of %1, but the program has not ended by then.</source>
        <translation>Die Maschinen stimmen bis zur Schrittgrenze von %1 überein, aber das Programm ist dann noch nicht zu Ende.</translation>
    </message>
    <message>
        <source>The program faults on its own machine, but finishes on another: %1.</source>
        <translation>Das Programm bricht auf seiner Maschine mit einem Fehler ab, läuft aber auf einer anderen zu Ende: %1.</translation>
    </message>
    <message>
        <source>The program meets the step limit on its own machine, but finishes on another: %1.</source>
        <translation>Das Programm erreicht auf seiner Maschine die Schrittgrenze, läuft aber auf einer anderen zu Ende: %1.</translation>
    </message>
    <message>
        <source>Switch to %1</source>
        <translation>Zu %1 wechseln</translation>
    </message>
</context>
<context>
    <name>EditingText</name>
    <message>
        <source>This %1 reads as punctuation, but it is a command and will run</source>
        <translation>Das Zeichen %1 sieht hier wie ein Satzzeichen aus, ist aber ein Befehl und wird ausgeführt</translation>
    </message>
    <message>
        <source>This loop cannot end once it is entered: it comes back to its cell and never changes it</source>
        <translation>Einmal begonnen, endet diese Schleife nie: Sie prüft immer dieselbe Zelle und ändert sie nicht</translation>
    </message>
    <message>
        <source>This loop never runs: its cell is 0 at the start</source>
        <translation>Diese Schleife wird nie ausgeführt: Ihre Zelle ist zu Beginn 0</translation>
    </message>
    <message>
        <source>This loop never runs: the loop before it has just left its cell 0</source>
        <translation>Diese Schleife wird nie ausgeführt: Nach der vorangehenden Schleife ist ihre Zelle immer 0</translation>
    </message>
    <message>
        <source>The two commands of %1 cancel each other</source>
        <translation>Die beiden Befehle in %1 heben sich auf</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Replace %1 with a Space</source>
        <translation>%1 durch ein Leerzeichen ersetzen</translation>
    </message>
    <message>
        <source>Preview at the cursor, step %1</source>
        <translation>Vorschau am Cursor, Schritt %1</translation>
    </message>
    <message>
        <source>Preview at the cursor, step %1, round %2 of %3</source>
        <translation>Vorschau am Cursor, Schritt %1, Durchlauf %2 von %3</translation>
    </message>
    <message>
        <source>Preview at the cursor, step %1, round %2 of at least %3</source>
        <translation>Vorschau am Cursor, Schritt %1, Durchlauf %2 von mindestens %3</translation>
    </message>
    <message>
        <source>The program ends without reaching the cursor</source>
        <translation>Das Programm endet, ohne den Cursor zu erreichen</translation>
    </message>
    <message>
        <source>The program ends before round %2 reaches the cursor</source>
        <translation>Das Programm endet, bevor Durchlauf %2 den Cursor erreicht</translation>
    </message>
    <message>
        <source>The preview stops after %1 steps, before it reaches the cursor</source>
        <translation>Die Vorschau erreicht den Cursor nicht innerhalb von %1 Schritten</translation>
    </message>
    <message>
        <source>The program needs more input to reach the cursor</source>
        <translation>Das Programm braucht mehr Eingabe, um den Cursor zu erreichen</translation>
    </message>
    <message>
        <source>The program stops before the cursor: %1</source>
        <translation>Das Programm bricht vor dem Cursor ab: %1</translation>
    </message>
    <message>
        <source>ptr %1</source>
        <translation>Zeiger %1</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>The new code was run as far as step %1 of %2.</source>
        <translation>Der neue Code lief bis Schritt %1 von %2.</translation>
    </message>
    <message>
        <source>The edit changes nothing so far, and the run stays at step %1.</source>
        <translation>Die Änderung wirkt sich bisher nicht aus, und der Lauf bleibt bei Schritt %1.</translation>
    </message>
    <message>
        <source>The run went back from step %2 to step %1, where the edit first matters.</source>
        <translation>Der Lauf wurde von Schritt %2 auf Schritt %1 zurückgesetzt, wo sich die Änderung erstmals auswirkt.</translation>
    </message>
    <message>
        <source>%1 to the right</source>
        <translation>%1 nach rechts</translation>
    </message>
    <message>
        <source>%1 to the left</source>
        <translation>%1 nach links</translation>
    </message>
    <message>
        <source>scan, %1 at a time</source>
        <translation>Suchlauf, jeweils %1</translation>
    </message>
    <message>
        <source>each round ends %1</source>
        <translation>jeder Durchlauf wandert %1</translation>
    </message>
</context>
<context>
    <name>EndlessText</name>
    <message>
        <source>This loop never ends: it tests cell %1, which holds %2, and nothing in it changes that cell</source>
        <translation>Endlosschleife: Sie prüft Zelle %1 mit dem Wert %2, und keiner ihrer Befehle ändert diese Zelle</translation>
    </message>
    <message>
        <source>This loop never ends: it tests cell %1, and each round leaves %2 in that cell again</source>
        <translation>Endlosschleife: Sie prüft Zelle %1, und nach jedem Durchlauf steht dort wieder %2</translation>
    </message>
    <message>
        <source>This loop never ends: it tests cell %1, which changes by %2 in each round and so skips 0. Count in steps of 1, or start from a multiple of %3</source>
        <translation>Endlosschleife: Sie prüft Zelle %1, die sich je Durchlauf um %2 ändert und dabei die 0 überspringt. Zählen Sie in Einerschritten oder beginnen Sie bei einem Vielfachen von %3</translation>
    </message>
    <message>
        <source>This loop never ends: the input is used up, and the loop does not notice. %1</source>
        <translation>Endlosschleife: Die Eingabe ist zu Ende, aber die Schleife erkennt das nicht. %1</translation>
    </message>
    <message>
        <source>This loop never ends: it keeps moving right onto fresh tape, and never tests a 0</source>
        <translation>Endlosschleife: Der Zeiger wandert immer weiter nach rechts, und die geprüfte Zelle ist nie 0</translation>
    </message>
    <message>
        <source>This loop never ends: it keeps moving left onto fresh tape, and never tests a 0</source>
        <translation>Endlosschleife: Der Zeiger wandert immer weiter nach links, und die geprüfte Zelle ist nie 0</translation>
    </message>
    <message>
        <source>This loop never ends: it repeats the same %1 steps, and never tests a 0</source>
        <translation>Endlosschleife: Dieselben %1 Schritte wiederholen sich, und die geprüfte Zelle ist nie 0</translation>
    </message>
    <message>
        <source>Let it test the value that it reads</source>
        <translation>Prüfen Sie in der Schleife den gelesenen Wert</translation>
    </message>
    <message>
        <source>Leaves the cell unchanged</source>
        <translation>Zelle bleibt unverändert</translation>
    </message>
    <message>
        <source>Stores 0</source>
        <translation>Zelle wird 0</translation>
    </message>
    <message>
        <source>Stores −1</source>
        <translation>Zelle wird −1</translation>
    </message>
    <message>
        <source>It would end with %1</source>
        <translation>Mit %1 würde sie enden</translation>
    </message>
    <message>
        <source>It would end with “End of input: %1” in Run &gt; Machine &gt; Settings</source>
        <translation>Mit „Ende der Eingabe: %1“ unter Ausführen &gt; Maschine &gt; Einstellungen würde sie enden</translation>
    </message>
</context>
<context>
    <name>ExplanationText</name>
    <message>
        <source>The program has ended, at step %1.</source>
        <translation>Das Programm ist nach Schritt %1 beendet.</translation>
    </message>
    <message>
        <source>The run has stopped at its step limit of %1.</source>
        <translation>Der Lauf hat die Schrittgrenze von %1 erreicht.</translation>
    </message>
    <message>
        <source>Wait for input to read into cell %1.</source>
        <translation>Das Programm wartet auf eine Eingabe für Zelle %1.</translation>
    </message>
    <message>
        <source>The input has ended, so cell %1 keeps its value, %2.</source>
        <translation>Die Eingabe ist zu Ende. Zelle %1 behält daher ihren Wert %2.</translation>
    </message>
    <message>
        <source>The input has ended, so cell %1 is set to %2.</source>
        <translation>Die Eingabe ist zu Ende. Zelle %1 wird daher auf %2 gesetzt.</translation>
    </message>
    <message>
        <source>On this machine, a value that leaves a cell&apos;s range comes back in at the other end.</source>
        <translation>Auf dieser Maschine folgt auf den größten Wert einer Zelle wieder der kleinste, und umgekehrt.</translation>
    </message>
    <message>
        <source>On this machine the tape is a ring: its last cell and cell 0 are neighbours.</source>
        <translation>Auf dieser Maschine ist das Band ein Ring: Die letzte Zelle und Zelle 0 sind Nachbarn.</translation>
    </message>
    <message>
        <source>The tape grows to the left of cell 0, which many machines forbid.</source>
        <translation>Das Band wächst über Zelle 0 hinaus nach links. Viele Maschinen erlauben das nicht.</translation>
    </message>
    <message>
        <source>The tape grows by a new cell, which holds 0.</source>
        <translation>Das Band wächst um eine neue Zelle mit dem Wert 0.</translation>
    </message>
    <message>
        <source>Type something, or end the input.</source>
        <translation>Geben Sie etwas ein oder beenden Sie die Eingabe.</translation>
    </message>
    <message>
        <source>The run stops here with a fault, and the command is not executed.</source>
        <translation>Der Lauf bricht hier mit einem Fehler ab; der Befehl wird nicht ausgeführt.</translation>
    </message>
    <message>
        <source>A fault stops the run</source>
        <translation>Der Lauf bricht mit einem Fehler ab</translation>
    </message>
    <message>
        <source>Move the pointer one cell to the right.</source>
        <translation>Bewegt den Zeiger um eine Zelle nach rechts.</translation>
    </message>
    <message>
        <source>Move the pointer one cell to the left.</source>
        <translation>Bewegt den Zeiger um eine Zelle nach links.</translation>
    </message>
    <message>
        <source>Add %1 to the current cell.</source>
        <translation>Erhöht die aktuelle Zelle um %1.</translation>
    </message>
    <message>
        <source>Subtract 1 from the current cell.</source>
        <translation>Verringert die aktuelle Zelle um 1.</translation>
    </message>
    <message>
        <source>Write the current cell to the output, as one byte.</source>
        <translation>Gibt den Wert der aktuellen Zelle als ein Byte aus.</translation>
    </message>
    <message>
        <source>Read the next input value and add it to the current cell.</source>
        <translation>Liest den nächsten Eingabewert und addiert ihn zur aktuellen Zelle.</translation>
    </message>
    <message>
        <source>Read the next input value into the current cell.</source>
        <translation>Liest den nächsten Eingabewert in die aktuelle Zelle ein.</translation>
    </message>
    <message>
        <source>Push a copy of the current cell onto the stack.</source>
        <translation>Legt eine Kopie der aktuellen Zelle auf den Stapel.</translation>
    </message>
    <message>
        <source>Pop the top of the stack into the current cell.</source>
        <translation>Nimmt den obersten Wert vom Stapel und speichert ihn in der aktuellen Zelle.</translation>
    </message>
    <message>
        <source>This bracket has no partner.</source>
        <translation>Diese Klammer hat kein Gegenstück.</translation>
    </message>
    <message>
        <source>If the current cell is 0, skip the loop, which ends at line %1, column %2.</source>
        <translation>Überspringt die Schleife, falls die aktuelle Zelle 0 ist. Die Schleife endet in Zeile %1, Spalte %2.</translation>
    </message>
    <message>
        <source>If the current cell is not 0, repeat the loop, which starts at line %1, column %2.</source>
        <translation>Wiederholt die Schleife, falls die aktuelle Zelle nicht 0 ist. Die Schleife beginnt in Zeile %1, Spalte %2.</translation>
    </message>
    <message>
        <source>Push a copy of cell %1, which holds %2, onto the stack: its depth becomes %3.</source>
        <translation>Der Wert %2 aus Zelle %1 wird auf den Stapel gelegt. Dessen Höhe ist dann %3.</translation>
    </message>
    <message>
        <source>Pop the top of the stack into cell %1: %2 becomes %3.</source>
        <translation>Zelle %1 erhält den obersten Wert des Stapels: Aus %2 wird %3.</translation>
    </message>
    <message>
        <source>Move right from cell %1: the pointer wraps around to cell %2.</source>
        <translation>Der Zeiger rückt von Zelle %1 nach rechts und gelangt im Ring zu Zelle %2.</translation>
    </message>
    <message>
        <source>Move left from cell %1: the pointer wraps around to cell %2.</source>
        <translation>Der Zeiger rückt von Zelle %1 nach links und gelangt im Ring zu Zelle %2.</translation>
    </message>
    <message>
        <source>Move the pointer right, from cell %1 to cell %2.</source>
        <translation>Der Zeiger rückt nach rechts, von Zelle %1 auf Zelle %2.</translation>
    </message>
    <message>
        <source>Move the pointer left, from cell %1 to cell %2.</source>
        <translation>Der Zeiger rückt nach links, von Zelle %1 auf Zelle %2.</translation>
    </message>
    <message>
        <source>Subtract 1 from cell %1: %2 wraps around to %3.</source>
        <translation>Zelle %1 wird um 1 verringert: Aus %2 wird durch Unterlauf %3.</translation>
    </message>
    <message>
        <source>Subtract 1 from cell %1: %2 becomes %3.</source>
        <translation>Zelle %1 wird um 1 verringert: Aus %2 wird %3.</translation>
    </message>
    <message>
        <source>Add %1 to cell %2: %3 wraps around to %4.</source>
        <translation>Zelle %2 wird um %1 erhöht: Aus %3 wird durch Überlauf %4.</translation>
    </message>
    <message>
        <source>Add %1 to cell %2: %3 becomes %4.</source>
        <translation>Zelle %2 wird um %1 erhöht: Aus %3 wird %4.</translation>
    </message>
    <message>
        <source>Write cell %1 to the output: %2.</source>
        <translation>Zelle %1 wird ausgegeben: %2.</translation>
    </message>
    <message>
        <source>Write cell %1 to the output: %2 modulo 256 is %3.</source>
        <translation>Zelle %1 wird ausgegeben: %2 modulo 256 ist %3.</translation>
    </message>
    <message>
        <source>Read %1 and add it to cell %2: %3 wraps around to %4.</source>
        <translation>%1 wird gelesen und zu Zelle %2 addiert: Aus %3 wird durch Überlauf %4.</translation>
    </message>
    <message>
        <source>Read %1 and add it to cell %2: %3 becomes %4.</source>
        <translation>%1 wird gelesen und zu Zelle %2 addiert: Aus %3 wird %4.</translation>
    </message>
    <message>
        <source>Read %1 into cell %2: it does not fit and wraps around to %3.</source>
        <translation>%1 wird in Zelle %2 eingelesen, passt aber nicht hinein und wird durch Überlauf zu %3.</translation>
    </message>
    <message>
        <source>Read %1 into cell %2: %3 becomes %4.</source>
        <translation>%1 wird in Zelle %2 eingelesen: Aus %3 wird %4.</translation>
    </message>
    <message>
        <source>Cell %1 is 0, so skip the loop, which ends the program.</source>
        <translation>Zelle %1 ist 0. Die Schleife wird übersprungen, und das Programm endet.</translation>
    </message>
    <message>
        <source>Cell %1 is 0, so leave the loop, which ends the program.</source>
        <translation>Zelle %1 ist 0. Die Schleife endet und mit ihr das Programm.</translation>
    </message>
    <message>
        <source>Cell %1 is 0, so skip the loop and go on at line %2, column %3.</source>
        <translation>Zelle %1 ist 0. Die Schleife wird übersprungen; weiter geht es in Zeile %2, Spalte %3.</translation>
    </message>
    <message>
        <source>Cell %1 is 0, so leave the loop and go on at line %2, column %3.</source>
        <translation>Zelle %1 ist 0. Die Schleife endet; weiter geht es in Zeile %2, Spalte %3.</translation>
    </message>
    <message>
        <source>Cell %1 is %2, not 0, so enter the loop at line %3, column %4.</source>
        <translation>Zelle %1 ist %2, nicht 0. Der erste Durchlauf beginnt in Zeile %3, Spalte %4.</translation>
    </message>
    <message>
        <source>Cell %1 is %2, not 0, so go back to line %3, column %4 for another round.</source>
        <translation>Zelle %1 ist %2, nicht 0. Der nächste Durchlauf beginnt in Zeile %3, Spalte %4.</translation>
    </message>
    <message>
        <source>Past the end of the input this machine stores 0; others store -1 or change nothing.</source>
        <translation>Nach dem Ende der Eingabe liefert diese Maschine 0; andere liefern -1 oder lassen die Zelle unverändert.</translation>
    </message>
    <message>
        <source>Past the end of the input this machine changes nothing; others store 0 or -1.</source>
        <translation>Nach dem Ende der Eingabe lässt diese Maschine die Zelle unverändert; andere liefern 0 oder -1.</translation>
    </message>
    <message>
        <source>Past the end of the input this machine stores -1, which in an unsigned cell is the largest value; others store 0 or change nothing.</source>
        <translation>Nach dem Ende der Eingabe liefert diese Maschine -1, in einer vorzeichenlosen Zelle also den größten Wert; andere liefern 0 oder lassen die Zelle unverändert.</translation>
    </message>
    <message>
        <source>The pointer cannot move left: cell %1 is the first on the tape.</source>
        <translation>Der Zeiger kann nicht nach links: Zelle %1 ist die erste des Bandes.</translation>
    </message>
    <message>
        <source>The pointer cannot move right: cell %1 is the last on the tape.</source>
        <translation>Der Zeiger kann nicht nach rechts: Zelle %1 ist die letzte des Bandes.</translation>
    </message>
    <message>
        <source>The pointer cannot move past cell %1: the tape has reached its size limit of %2.</source>
        <translation>Der Zeiger kann nicht über Zelle %1 hinaus: Das Band hat seine Höchstlänge von %2 erreicht.</translation>
    </message>
    <message>
        <source>Cell %1 holds %2, and adding %3 would take it past its largest value, %4.</source>
        <translation>Zelle %1 enthält %2. Eine Erhöhung um %3 würde den größten Wert %4 überschreiten.</translation>
    </message>
    <message>
        <source>Cell %1 holds 0, and on this machine a cell cannot go below 0.</source>
        <translation>Zelle %1 enthält 0, und auf dieser Maschine darf eine Zelle nicht unter 0 fallen.</translation>
    </message>
    <message>
        <source>Reading would put %1 into cell %2, which takes only 0 to %3.</source>
        <translation>Der Eingabewert %1 passt nicht in Zelle %2, die nur 0 bis %3 fasst.</translation>
    </message>
    <message>
        <source>The input has ended, and this machine forbids reading past its end.</source>
        <translation>Die Eingabe ist zu Ende, und diese Maschine verbietet es, darüber hinaus zu lesen.</translation>
    </message>
    <message>
        <source>The next input value is %1, and this machine reads only ASCII, 0 to 127.</source>
        <translation>Der nächste Eingabewert ist %1, aber diese Maschine liest nur ASCII (0 bis 127).</translation>
    </message>
    <message>
        <source>Cell %1 holds %2, and this machine writes only ASCII, 0 to 127.</source>
        <translation>Zelle %1 enthält %2, aber diese Maschine gibt nur ASCII aus (0 bis 127).</translation>
    </message>
    <message>
        <source>The stack is empty, so there is nothing to pop into cell %1.</source>
        <translation>Der Stapel ist leer; es gibt keinen Wert für Zelle %1.</translation>
    </message>
    <message>
        <source>The stack is full, so cell %1 cannot be pushed.</source>
        <translation>Der Stapel ist voll; der Wert von Zelle %1 passt nicht mehr darauf.</translation>
    </message>
    <message>
        <source>The pointer is on cell %1. Where will it be after this step?</source>
        <translation>Der Zeiger steht auf Zelle %1. Wo steht er nach diesem Schritt?</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>Will this step jump past the loop?</source>
        <translation>Wird die Schleife in diesem Schritt übersprungen?</translation>
    </message>
    <message>
        <source>Will this step jump back for another round?</source>
        <translation>Folgt auf diesen Schritt ein weiterer Durchlauf?</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Which character will this step write?</source>
        <translation>Welches Zeichen gibt dieser Schritt aus?</translation>
    </message>
    <message>
        <source>What will cell %1 hold after this step?</source>
        <translation>Was enthält Zelle %1 nach diesem Schritt?</translation>
    </message>
</context>
<context>
    <name>GradeText</name>
    <message>
        <source>pointer on %1</source>
        <translation>Zeiger auf %1</translation>
    </message>
    <message>
        <source>The program would pass without the punctuation in its comments, which runs as commands: %1.</source>
        <translation>Ohne die Satzzeichen in den Kommentaren würde das Programm bestehen. Sie werden als Befehle ausgeführt: %1.</translation>
    </message>
    <message>
        <source>%1.%2</source>
        <extracomment>A number with decimals</extracomment>
        <translation>%1,%2</translation>
    </message>
    <message>
        <source>Points: %1 of %2.</source>
        <translation>Punkte: %1 von %2.</translation>
    </message>
    <message>
        <source>The folder is empty.</source>
        <translation>Der Ordner ist leer.</translation>
    </message>
    <message>
        <source>There is only %1.</source>
        <translation>Vorhanden ist nur: %1.</translation>
    </message>
    <message>
        <source>%1 (a link, which is not followed)</source>
        <translation>%1 (Verknüpfung, wird nicht verfolgt)</translation>
    </message>
    <message>
        <source>The best program counts, which is %1. Also handed in: %2.</source>
        <translation>Es zählt das beste Programm, nämlich %1. Außerdem abgegeben: %2.</translation>
    </message>
    <message>
        <source>There are too many programs to try them all. Not tried: %1.</source>
        <translation>Es sind zu viele Programme, um alle zu prüfen. Nicht geprüft: %1.</translation>
    </message>
    <message>
        <source>Left out, as neither a student&apos;s folder nor a program: %1.</source>
        <translation>Ausgelassen, da weder Ordner einer Person noch Programm: %1.</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>Name: %1</translation>
    </message>
    <message>
        <source>File: %1</source>
        <translation>Datei: %1</translation>
    </message>
    <message>
        <source>Given: %1.</source>
        <translation>Gegeben: %1.</translation>
    </message>
    <message>
        <source>Hidden cases passed: %1 of %2.</source>
        <translation>Bestandene verdeckte Testfälle: %1 von %2.</translation>
    </message>
    <message>
        <source>Grades filled in: %1.</source>
        <translation>Eingetragene Bewertungen: %1.</translation>
    </message>
    <message>
        <source>Of these, rows that had another grade before: %1.</source>
        <translation>Davon Zeilen, die vorher eine andere Bewertung hatten: %1.</translation>
    </message>
    <message>
        <source>Without a submission, and left as they were: %1.</source>
        <translation>Ohne Abgabe und daher unverändert: %1.</translation>
    </message>
    <message>
        <source>Not in the worksheet, and so without a grade: %1.</source>
        <translation>Nicht in der Bewertungstabelle und daher ohne Bewertung: %1.</translation>
    </message>
</context>
<context>
    <name>LoopText</name>
    <message>
        <source>This loop clears %1 by counting it down to 0.</source>
        <translation>Diese Schleife zählt %1 auf 0 herunter.</translation>
    </message>
    <message>
        <source>This loop counts %1 up, to clear it.</source>
        <translation>Diese Schleife setzt %1 durch Hochzählen auf 0.</translation>
    </message>
    <message>
        <source>This loop empties %1 into %2.</source>
        <translation>Diese Schleife überträgt den Wert von %1 nach %2.</translation>
    </message>
    <message>
        <source>This loop subtracts %1 from %2, and leaves %1 at 0.</source>
        <translation>Diese Schleife subtrahiert %1 von %2; danach ist %1 gleich 0.</translation>
    </message>
    <message>
        <source>This loop multiplies: for each 1 that it takes from %1, it adds %2.</source>
        <extracomment>%2 is a list such as &quot;8 to cell 1 and -2 to cell 3&quot;</extracomment>
        <translation>Diese Schleife multipliziert: Sie verringert %1 jeweils um 1 und addiert dabei %2.</translation>
    </message>
    <message>
        <source>This loop empties %1 into %2. The next one refills %1 from %3, which makes it a copy.</source>
        <translation>Diese Schleife überträgt den Wert von %1 nach %2. Die nächste stellt %1 aus %3 wieder her; so entsteht eine Kopie.</translation>
    </message>
    <message>
        <source>This loop moves %1 back into %2, which completes the copy.</source>
        <translation>Diese Schleife überträgt %1 zurück nach %2; damit ist die Kopie vollständig.</translation>
    </message>
    <message>
        <source>This loop multiplies %1 by %2: each round adds %2 to %3 and takes 1 from %1.</source>
        <translation>Diese Schleife multipliziert %1 mit %2: Jeder Durchlauf addiert %2 zu %3 und verringert %1 um 1.</translation>
    </message>
    <message>
        <source>This loop counts %1 down by %2 each round, until it is 0.</source>
        <translation>Diese Schleife verringert %1 je Durchlauf um %2, bis 0 erreicht ist.</translation>
    </message>
    <message>
        <source>This loop counts %1 up by %2 each round, until it is 0.</source>
        <translation>Diese Schleife erhöht %1 je Durchlauf um %2, bis 0 erreicht ist.</translation>
    </message>
    <message>
        <source>This loop leaves %1 at 0, so it runs at most once, like an “if”.</source>
        <translation>Diese Schleife setzt %1 auf 0 und läuft daher höchstens einmal, wie ein „if“.</translation>
    </message>
    <message>
        <source>This loop reads into %1 at the end of each round, and stops when that leaves 0.</source>
        <translation>Diese Schleife liest am Ende jedes Durchlaufs einen Wert in %1 ein und endet, sobald er 0 ist.</translation>
    </message>
    <message>
        <source>Each round leaves %1 as it was, so once entered this loop is never left.</source>
        <translation>Kein Durchlauf ändert %1. Einmal begonnen, endet diese Schleife also nie.</translation>
    </message>
    <message>
        <source>cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>Rounds to run: %1.</source>
        <translation>Anzahl der Durchläufe: %1.</translation>
    </message>
    <message>
        <source>Round %1 of %2.</source>
        <translation>Durchlauf %1 von %2.</translation>
    </message>
    <message>
        <source>This is the last round.</source>
        <translation>Dies ist der letzte Durchlauf.</translation>
    </message>
    <message>
        <source>Rounds left, with this one: %1.</source>
        <translation>Verbleibende Durchläufe einschließlich dieses: %1.</translation>
    </message>
    <message>
        <source>Round %1.</source>
        <translation>Durchlauf %1.</translation>
    </message>
    <message>
        <source>No round will leave %1 at 0.</source>
        <translation>Nach keinem Durchlauf ist %1 gleich 0.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>A number, and the cell that it is added to</extracomment>
        <translation>%1 zu %2</translation>
    </message>
    <message>
        <source>This loop scans to the right for a cell that holds 0.</source>
        <translation>Diese Schleife sucht nach rechts die nächste Zelle mit dem Wert 0.</translation>
    </message>
    <message>
        <source>This loop scans to the left for a cell that holds 0.</source>
        <translation>Diese Schleife sucht nach links die nächste Zelle mit dem Wert 0.</translation>
    </message>
    <message>
        <source>This loop scans to the right, %1 cells at a time, for a cell that holds 0.</source>
        <translation>Diese Schleife sucht nach rechts mit Schrittweite %1 die nächste Zelle mit dem Wert 0.</translation>
    </message>
    <message>
        <source>This loop scans to the left, %1 cells at a time, for a cell that holds 0.</source>
        <translation>Diese Schleife sucht nach links mit Schrittweite %1 die nächste Zelle mit dem Wert 0.</translation>
    </message>
</context>
<context>
    <name>MarkingText</name>
    <message>
        <source>%1 is no sheet, since it holds no exercise file</source>
        <translation>%1 ist kein Übungsblatt, denn der Ordner enthält keine Aufgabendatei</translation>
    </message>
    <message>
        <source>The names %1 and %2 are too alike to tell which task a program answers. Rename one of them</source>
        <translation>Die Namen %1 und %2 sind zu ähnlich, um ein Programm einer Aufgabe zuzuordnen. Benennen Sie eine der Dateien um</translation>
    </message>
    <message>
        <source>%1 has only hidden cases, and students need at least one</source>
        <translation>%1 hat nur verdeckte Testfälle; Studierende brauchen mindestens einen</translation>
    </message>
    <message>
        <source>%1 counts, since it was handed in for this task. Also handed in: %2.</source>
        <translation>Es zählt %1, denn es wurde zu dieser Aufgabe abgegeben. Außerdem abgegeben: %2.</translation>
    </message>
    <message>
        <source>%1 is named after no task, and counts here, where it earns most.</source>
        <translation>%1 ist nach keiner Aufgabe benannt und zählt hier, wo es am meisten einbringt.</translation>
    </message>
    <message>
        <source>Counted for no task: %1.</source>
        <translation>Für keine Aufgabe gewertet: %1.</translation>
    </message>
    <message>
        <source>This is the work of %1.</source>
        <translation>Dies ist die Abgabe von %1.</translation>
    </message>
    <message>
        <source>The points were set by hand; the cases give %1.</source>
        <translation>Die Punkte wurden von Hand vergeben; die Testfälle ergeben %1.</translation>
    </message>
    <message>
        <source>Comment: %1</source>
        <translation>Kommentar: %1</translation>
    </message>
    <message>
        <source>The program or its task&apos;s points have changed since the points were set.</source>
        <translation>Das Programm oder die Punktzahl der Aufgabe hat sich seit der Vergabe der Punkte geändert.</translation>
    </message>
    <message>
        <source>A program has changed since the comment was written.</source>
        <translation>Ein Programm hat sich seit dem Kommentar geändert.</translation>
    </message>
    <message>
        <source>Kept, but without effect, since the student or the task is gone: points or comments for %1.</source>
        <translation>Aufbewahrt, aber ohne Wirkung, weil die Person oder die Aufgabe fehlt: Punkte oder Kommentare für %1.</translation>
    </message>
    <message>
        <source>No grade for “%1”: the worksheet has the number %2 for “%3”. Download the worksheet and the zip from the same assignment, or enter this grade by hand.</source>
        <translation>Keine Bewertung für „%1“: In der Bewertungstabelle gehört die Nummer %2 zu „%3“. Laden Sie Tabelle und Zip-Datei aus derselben Moodle-Aufgabe herunter oder tragen Sie diese Bewertung von Hand ein.</translation>
    </message>
    <message>
        <source>No grade for “%1”: Moodle gives that name to the folders of %2. Rename a team and download both files again, or enter these grades by hand.</source>
        <translation>Keine Bewertung für „%1“: Moodle gibt diesen Namen den Ordnern von %2. Benennen Sie eine Gruppe um und laden Sie beide Dateien neu herunter, oder tragen Sie diese Bewertungen von Hand ein.</translation>
    </message>
    <message>
        <source>No grade for “%1”: the work of %2 fits it equally. Enter this grade by hand.</source>
        <translation>Keine Bewertung für „%1“: Die Abgaben von %2 passen gleich gut. Tragen Sie diese Bewertung von Hand ein.</translation>
    </message>
    <message>
        <source>Older feedback could not be told from your own words, and is kept. Read the comments for %1.</source>
        <translation>Älteres Feedback ließ sich nicht von Ihren eigenen Worten trennen und bleibt stehen. Lesen Sie die Kommentare für %1.</translation>
    </message>
    <message>
        <source>No column for feedback comments was recognised, so only the grades are filled in.</source>
        <translation>Es wurde keine Spalte für Feedback-Kommentare erkannt; daher sind nur die Bewertungen eingetragen.</translation>
    </message>
    <message>
        <source>In Moodle, upload the worksheet first and the feedback zip second. After the zip, Moodle takes the worksheet&apos;s rows for outdated and skips them.</source>
        <translation>Laden Sie in Moodle zuerst die Bewertungstabelle hoch und danach die Zip-Datei mit dem Feedback. Nach der Zip-Datei hält Moodle die Zeilen der Tabelle für veraltet und übergeht sie.</translation>
    </message>
    <message>
        <source>Older versions of Moodle take a team&apos;s number in a feedback zip for a participant&apos;s. Check the names that Moodle lists before you confirm that upload.</source>
        <translation>Ältere Moodle-Versionen halten in einer Feedback-Zip-Datei die Nummer einer Gruppe für die einer Person. Prüfen Sie die Namen, die Moodle auflistet, bevor Sie das Hochladen bestätigen.</translation>
    </message>
</context>
<context>
    <name>Narrator</name>
    <message>
        <source>Step %1: %2.</source>
        <translation>Schritt %1: %2.</translation>
    </message>
    <message>
        <source>Cell %1 is now %2.</source>
        <translation>Zelle %1 ist jetzt %2.</translation>
    </message>
    <message>
        <source>The pointer is on cell %1.</source>
        <translation>Der Zeiger steht auf Zelle %1.</translation>
    </message>
    <message>
        <source>It holds %1.</source>
        <translation>Sie enthält %1.</translation>
    </message>
    <message>
        <source>Output: %1.</source>
        <translation>Ausgabe: %1.</translation>
    </message>
    <message>
        <source>Next: %1.</source>
        <translation>Als Nächstes: %1.</translation>
    </message>
    <message>
        <source>right</source>
        <translation>rechts</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>plus %1</source>
        <translation>plus %1</translation>
    </message>
    <message>
        <source>minus %1</source>
        <translation>minus %1</translation>
    </message>
    <message>
        <source>write</source>
        <translation>ausgeben</translation>
    </message>
    <message>
        <source>read</source>
        <translation>einlesen</translation>
    </message>
    <message>
        <source>start of loop</source>
        <translation>Schleifenanfang</translation>
    </message>
    <message>
        <source>end of loop</source>
        <translation>Schleifenende</translation>
    </message>
    <message>
        <source>push</source>
        <translation>auf den Stapel</translation>
    </message>
    <message>
        <source>pop</source>
        <translation>vom Stapel</translation>
    </message>
</context>
<context>
    <name>ProblemText</name>
    <message>
        <source>&apos;%1&apos; looks like &apos;%2&apos;, but it is a comment and does nothing</source>
        <translation>„%1“ sieht aus wie „%2“, ist aber ein Kommentar und bleibt ohne Wirkung</translation>
    </message>
    <message>
        <source>There is no BF2 header between two % signs, so the tape has %1 cells</source>
        <translation>Der BF2-Kopf zwischen zwei %-Zeichen fehlt. Das Band hat daher %1 Zellen</translation>
    </message>
    <message>
        <source>The header has no commands, so the tape has %1 cells</source>
        <translation>Der Kopf enthält keine Befehle. Das Band hat daher %1 Zellen</translation>
    </message>
    <message>
        <source>The header does not run to its end, so the tape has %1 cells</source>
        <translation>Der Kopf läuft nicht bis zum Ende. Das Band hat daher %1 Zellen</translation>
    </message>
    <message>
        <source>The header leaves 0 in its cell 0, so the tape has %1 cells</source>
        <translation>Der Kopf ergibt in seiner Zelle 0 den Wert 0. Das Band hat daher %1 Zellen</translation>
    </message>
    <message>
        <source>The header&apos;s number is above 255 and wraps around, so the tape has %1 cells</source>
        <translation>Die Zahl im Kopf ist größer als 255 und läuft über. Das Band hat daher %1 Zellen</translation>
    </message>
    <message>
        <source>%1 more warnings are not listed</source>
        <translation>%1 weitere Warnungen sind nicht aufgeführt</translation>
    </message>
    <message>
        <source>The breakpoint at line %1, column %2 was dropped, because its command is gone</source>
        <translation>Der Haltepunkt in Zeile %1, Spalte %2 wurde entfernt, weil es seinen Befehl nicht mehr gibt</translation>
    </message>
    <message>
        <source>%1 has CR or CRLF line ends, and the program reads each CR. See Line ends in the machine settings</source>
        <translation>%1 hat CR oder CRLF als Zeilenende, und das Programm liest jedes CR. Siehe „Zeilenenden“ in den Einstellungen der Maschine</translation>
    </message>
    <message>
        <source>%1 is not in the UTF-8 encoding; the program reads its bytes as they are</source>
        <translation>%1 ist nicht in UTF-8 kodiert; das Programm liest die Bytes, wie sie sind</translation>
    </message>
    <message>
        <source>Unmatched &apos;[&apos;: this loop is never closed</source>
        <translation>„[“ ohne Gegenstück: Diese Schleife wird nie geschlossen</translation>
    </message>
    <message>
        <source>Unmatched &apos;]&apos;: there is no open loop to close</source>
        <translation>„]“ ohne Gegenstück: Es ist keine Schleife offen</translation>
    </message>
    <message>
        <source>Loop nesting is deeper than the limit of %1</source>
        <translation>Die Schleifen sind tiefer als die erlaubten %1 Ebenen verschachtelt</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number</source>
        <translation>„%1“ ist keine ganze Zahl</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too large for a list of numbers</source>
        <translation>„%1“ ist zu groß für eine Zahlenliste</translation>
    </message>
    <message>
        <source>This Ook! word has no partner; each command takes two</source>
        <translation>Diesem Ook!-Wort fehlt das zweite; jeder Befehl braucht zwei</translation>
    </message>
    <message>
        <source>&apos;Ook? Ook?&apos; is not a command</source>
        <translation>„Ook? Ook?“ ist kein Befehl</translation>
    </message>
    <message>
        <source>%1 more errors are not listed</source>
        <translation>%1 weitere Fehler sind nicht aufgeführt</translation>
    </message>
    <message>
        <source>The file is not UTF-8 and was read as Windows-1252. If that is wrong, use File &gt; Reopen with Encoding</source>
        <translation>Die Datei ist nicht in UTF-8 kodiert und wurde als Windows-1252 gelesen. Falls das nicht stimmt, wählen Sie Datei &gt; Mit Kodierung neu öffnen</translation>
    </message>
    <message>
        <source>%1 is a binary file, not the text of a program</source>
        <translation>%1 ist eine Binärdatei und kein Programmtext</translation>
    </message>
    <message>
        <source>%1 is larger than the editor&apos;s limit of %2 MiB. tapedeck-cli runs larger programs</source>
        <translation>%1 ist größer als die Grenze des Editors von %2 MiB. tapedeck-cli führt auch größere Programme aus</translation>
    </message>
    <message>
        <source>This loop is longer than the %1 characters that a stream can hold</source>
        <translation>Diese Schleife ist länger als die %1 Zeichen, die ein Datenstrom halten kann</translation>
    </message>
    <message>
        <source>The pointer cannot move left of cell 0, where the tape begins</source>
        <translation>Der Zeiger kann nicht weiter nach links: Das Band beginnt mit Zelle 0</translation>
    </message>
    <message>
        <source>The pointer cannot move right of cell %1, where the tape ends</source>
        <translation>Der Zeiger kann nicht weiter nach rechts: Das Band endet mit Zelle %1</translation>
    </message>
    <message>
        <source>The tape cannot grow past its limit of %1 cells</source>
        <translation>Das Band kann nicht über seine Grenze von %1 Zellen hinaus wachsen</translation>
    </message>
    <message>
        <source>Overflow: cell %1 cannot go above %2</source>
        <translation>Überlauf: Zelle %1 darf nicht über %2 steigen</translation>
    </message>
    <message>
        <source>Underflow: cell %1 cannot go below 0</source>
        <translation>Unterlauf: Zelle %1 darf nicht unter 0 fallen</translation>
    </message>
    <message>
        <source>The input gives %1, but a cell holds only 0 to %2</source>
        <translation>Die Eingabe liefert %1, aber eine Zelle fasst nur 0 bis %2</translation>
    </message>
    <message>
        <source>The program reads past the end of input</source>
        <translation>Das Programm liest über das Ende der Eingabe hinaus</translation>
    </message>
    <message>
        <source>The input value %1 is not ASCII (0 to 127)</source>
        <translation>Der Eingabewert %1 ist kein ASCII (0 bis 127)</translation>
    </message>
    <message>
        <source>The output value %1 is not ASCII (0 to 127)</source>
        <translation>Der Ausgabewert %1 ist kein ASCII (0 bis 127)</translation>
    </message>
    <message>
        <source>The stack is empty, so there is nothing to pop</source>
        <translation>Der Stapel ist leer; es kann kein Wert entnommen werden</translation>
    </message>
    <message>
        <source>The stack is at its limit of %1 values</source>
        <translation>Der Stapel hat seine Grenze von %1 Werten erreicht</translation>
    </message>
    <message>
        <source>Stopped at the step limit of %1</source>
        <translation>An der Schrittgrenze von %1 angehalten</translation>
    </message>
    <message>
        <source>%1 cannot be &apos;%2&apos;. The choices are: %3</source>
        <translation>%1 kann nicht „%2“ sein. Zur Wahl stehen: %3</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %3 to %4, not &apos;%2&apos;</source>
        <translation>%1 muss eine ganze Zahl von %3 bis %4 sein, nicht „%2“</translation>
    </message>
    <message>
        <source>Cell %1 does not fit on a tape of %2 cells</source>
        <translation>Zelle %1 passt nicht auf ein Band mit %2 Zellen</translation>
    </message>
    <message>
        <source>The pointer cannot be at cell %1 on a tape of %2 cells</source>
        <translation>Der Zeiger kann auf einem Band mit %2 Zellen nicht auf Zelle %1 stehen</translation>
    </message>
    <message>
        <source>The starting memory has %1 cells, but the tape has only %2</source>
        <translation>Es gibt Anfangswerte für %1 Zellen, aber das Band hat nur %2</translation>
    </message>
    <message>
        <source>%1 does not fit: a cell holds 0 to %2</source>
        <translation>%1 passt nicht: Eine Zelle fasst 0 bis %2</translation>
    </message>
    <message>
        <source>There is no command at or after line %1, column %2</source>
        <translation>Ab Zeile %1, Spalte %2 gibt es keinen Befehl</translation>
    </message>
    <message>
        <source>The next command is not inside a loop</source>
        <translation>Der nächste Befehl steht in keiner Schleife</translation>
    </message>
    <message>
        <source>There is not enough memory to go on</source>
        <translation>Der Speicher reicht nicht, um fortzufahren</translation>
    </message>
    <message>
        <source>No step so far has changed cell %1</source>
        <translation>Bisher hat kein Schritt Zelle %1 geändert</translation>
    </message>
    <message>
        <source>There is no output byte %1: the program has written %2, counted from 0</source>
        <translation>Es gibt kein Ausgabebyte %1: Das Programm hat %2 geschrieben, gezählt ab 0</translation>
    </message>
    <message>
        <source>There is no breakpoint or watch with the number %1</source>
        <translation>Es gibt keinen Haltepunkt und keine Beobachtung mit der Nummer %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be a name. Use up to 40 letters, digits and _, with no digit first; cell, ptr and step are taken</source>
        <translation>„%1“ ist kein gültiger Name. Erlaubt sind bis zu 40 Buchstaben, Ziffern und _, ohne Ziffer am Anfang; cell, ptr und step sind reserviert</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already the name of cell %2</source>
        <translation>„%1“ ist schon der Name von Zelle %2</translation>
    </message>
    <message>
        <source>A translation to %1 cannot honour the setting %2 %3. Choose another value or another language</source>
        <translation>Die Übersetzung nach %1 unterstützt die Einstellung %2 %3 nicht. Wählen Sie einen anderen Wert oder eine andere Sprache</translation>
    </message>
    <message>
        <source>Ook! has no words for the command &apos;%1&apos;</source>
        <translation>Ook! hat keine Wörter für den Befehl „%1“</translation>
    </message>
    <message>
        <source>Byte %1 of the text is %2, but this machine writes only 0 to 127. That takes cell-bits 8 or more, and ascii-only off</source>
        <translation>Byte %1 des Textes ist %2, aber diese Maschine schreibt nur 0 bis 127. Nötig sind Zellen mit mindestens 8 Bit, ohne Beschränkung auf ASCII</translation>
    </message>
    <message>
        <source>A generated program starts from an empty tape, so the setting %1 cannot be used</source>
        <translation>Ein erzeugtes Programm beginnt mit leerem Band, daher ist die Einstellung %1 nicht möglich</translation>
    </message>
    <message>
        <source>The program for this text would be larger than the limit of %1 MiB</source>
        <translation>Das Programm für diesen Text wäre größer als die Grenze von %1 MiB</translation>
    </message>
    <message>
        <source>The bf2 profile cannot be streamed: its trailing list of input needs the whole text</source>
        <translation>Das Profil bf2 lässt sich nicht als Datenstrom ausführen, weil seine Eingabeliste am Ende des Textes steht</translation>
    </message>
    <message>
        <source>A ! section cannot be streamed: the program has already read its input from elsewhere. Give the input separately</source>
        <translation>Ein !-Abschnitt ist im Datenstrom nicht möglich, weil das Programm bereits eine andere Eingabe gelesen hat. Geben Sie die Eingabe getrennt an</translation>
    </message>
    <message>
        <source>A value is missing here: a number, cell, ptr, step, [index] or a cell&apos;s name</source>
        <translation>Hier fehlt ein Wert: eine Zahl, cell, ptr, step, [Index] oder der Name einer Zelle</translation>
    </message>
    <message>
        <source>An operator such as == or &amp;&amp; is missing before &apos;%1&apos;</source>
        <translation>Vor „%1“ fehlt ein Operator wie == oder &amp;&amp;</translation>
    </message>
    <message>
        <source>No cell is named &apos;%1&apos;</source>
        <translation>Keine Zelle heißt „%1“</translation>
    </message>
    <message>
        <source>Use == to compare</source>
        <translation>Zum Vergleichen dient ==</translation>
    </message>
    <message>
        <source>This &apos;%1&apos; is never closed</source>
        <translation>„%1“ wird nie geschlossen</translation>
    </message>
    <message>
        <source>This &apos;%1&apos; closes nothing</source>
        <translation>Zu „%1“ gibt es keine öffnende Klammer</translation>
    </message>
    <message>
        <source>Put one character between single quotes, as in &apos;A&apos;</source>
        <translation>Setzen Sie genau ein Zeichen in einfache Anführungszeichen, etwa &apos;A&apos;</translation>
    </message>
    <message>
        <source>The condition is longer than the limit of %1 characters</source>
        <translation>Die Bedingung ist länger als die Grenze von %1 Zeichen</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB</source>
        <translation>%1 ist größer als die Grenze von %2 MiB</translation>
    </message>
    <message>
        <source>There is no encoding named &apos;%1&apos;. Examples are UTF-16LE, Windows-1252 and Shift_JIS</source>
        <translation>Es gibt keine Kodierung namens „%1“. Beispiele sind UTF-16LE, Windows-1252 und Shift_JIS</translation>
    </message>
    <message>
        <source>%1 is not valid text in the encoding %2</source>
        <translation>%1 ist kein gültiger Text in der Kodierung %2</translation>
    </message>
    <message>
        <source>The encoding %2 cannot hold &apos;%1&apos; at line %3, column %4</source>
        <translation>Die Kodierung %2 kann „%1“ in Zeile %3, Spalte %4 nicht darstellen</translation>
    </message>
    <message>
        <source>%1 is damaged at line %2: %3</source>
        <translation>%1 ist in Zeile %2 beschädigt: %3</translation>
    </message>
    <message>
        <source>%1 is nested deeper than the limit of %2</source>
        <translation>%1 ist tiefer verschachtelt als die Grenze von %2</translation>
    </message>
    <message>
        <source>%1 is not a file of the format &apos;%2&apos;</source>
        <translation>%1 ist keine Datei im Format „%2“</translation>
    </message>
    <message>
        <source>%1 is from a newer Tapedeck: it has version %2, and this one reads up to %3</source>
        <translation>%1 stammt von einem neueren Tapedeck: Die Datei hat Version %2, unterstützt wird höchstens Version %3</translation>
    </message>
    <message>
        <source>In %1, &apos;%2&apos; is missing or has a value that is not allowed</source>
        <translation>In %1 fehlt „%2“ oder hat einen unzulässigen Wert</translation>
    </message>
    <message>
        <source>In %1, &apos;%2&apos; is not a known key</source>
        <translation>In %1 ist „%2“ kein bekannter Schlüssel</translation>
    </message>
    <message>
        <source>In %1, &apos;%2&apos; is past the limit of %3</source>
        <translation>In %1 überschreitet „%2“ die Grenze von %3</translation>
    </message>
    <message>
        <source>This &apos;!&apos; line ends the program, so the commands after it are input. To run them, turn the rule off in the machine settings</source>
        <translation>Diese „!“-Zeile beendet das Programm; die Befehle danach gelten als Eingabe. Um sie auszuführen, schalten Sie die Regel in den Maschineneinstellungen aus</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not hexadecimal. Each byte takes two digits, as in ff 00</source>
        <translation>„%1“ ist nicht hexadezimal. Jedes Byte hat zwei Ziffern, wie in ff 00</translation>
    </message>
    <message>
        <source>%1 cannot be %2</source>
        <translation>%1 darf nicht %2 sein</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>%1 is not a known key. The keys here are: %2</source>
        <translation>%1 ist kein bekannter Schlüssel. Hier gibt es diese: %2</translation>
    </message>
    <message>
        <source>%1 comes to %2, which is past the limit of %3</source>
        <translation>%1 beträgt %2 und überschreitet damit die Grenze von %3</translation>
    </message>
    <message>
        <source>%1 cannot stand here</source>
        <translation>%1 darf hier nicht stehen</translation>
    </message>
    <message>
        <source>The file ends too early</source>
        <translation>Die Datei endet zu früh</translation>
    </message>
    <message>
        <source>This text has no closing double quote on its line</source>
        <translation>Diesem Text fehlt in seiner Zeile das schließende Anführungszeichen</translation>
    </message>
    <message>
        <source>It must be a text in straight double quotes</source>
        <translation>Erwartet wird ein Text in geraden doppelten Anführungszeichen</translation>
    </message>
    <message>
        <source>It must be a whole number from %1 to %2</source>
        <translation>Erwartet wird eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>It must be true or false, without quotes</source>
        <translation>Erwartet wird true oder false, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>It must be a list in [ ]</source>
        <translation>Erwartet wird eine Liste in [ ]</translation>
    </message>
    <message>
        <source>It must be an object in { }</source>
        <translation>Erwartet wird ein Objekt in { }</translation>
    </message>
    <message>
        <source>A value is a text in straight double quotes, a number, true, false, a list in [ ] or an object in { }</source>
        <translation>Ein Wert ist ein Text in geraden doppelten Anführungszeichen, eine Zahl, true, false, eine Liste in [ ] oder ein Objekt in { }</translation>
    </message>
    <message>
        <source>A key in straight double quotes must come next</source>
        <translation>Als Nächstes muss ein Schlüssel in geraden doppelten Anführungszeichen kommen</translation>
    </message>
    <message>
        <source>A &apos;%1&apos; must come next</source>
        <translation>Als Nächstes muss ein „%1“ kommen</translation>
    </message>
    <message>
        <source>A &apos;,&apos; or &apos;%1&apos; must come next</source>
        <translation>Als Nächstes muss ein „,“ oder „%1“ kommen</translation>
    </message>
    <message>
        <source>Nothing may follow the outermost brackets</source>
        <translation>Nach den äußersten Klammern darf nichts mehr folgen</translation>
    </message>
    <message>
        <source>It is required, and must not be empty</source>
        <translation>Die Angabe ist nötig und darf nicht leer sein</translation>
    </message>
    <message>
        <source>It needs at least one of these keys: %1</source>
        <translation>Mindestens einer dieser Schlüssel ist nötig: %1</translation>
    </message>
    <message>
        <source>Only one of these keys may be given: %1</source>
        <translation>Nur einer dieser Schlüssel darf vorkommen: %1</translation>
    </message>
    <message>
        <source>It must be a file&apos;s name without a folder</source>
        <translation>Erwartet wird ein Dateiname ohne Ordner</translation>
    </message>
    <message>
        <source>Give the text that the output must end in</source>
        <translation>Geben Sie den Text an, auf den die Ausgabe enden soll</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an escape. There are \n, \t, \r, \0, \\, \&apos; and \x with two hexadecimal digits</source>
        <translation>„%1“ ist keine Escape-Sequenz. Es gibt \n, \t, \r, \0, \\, \&apos; und \x mit zwei Hexadezimalziffern</translation>
    </message>
    <message>
        <source>It must be a number from 0 to %1 with at most two decimals</source>
        <translation>Es muss eine Zahl von 0 bis %1 mit höchstens zwei Nachkommastellen sein</translation>
    </message>
    <message>
        <source>This key needs &quot;version&quot;: %1</source>
        <translation>Dieser Schlüssel braucht &quot;version&quot;: %1</translation>
    </message>
    <message>
        <source>%1 holds more than the limit of %2 files and folders</source>
        <translation>%1 enthält mehr als die erlaubten %2 Dateien und Ordner</translation>
    </message>
    <message>
        <source>The programs and zips in %1 come to more than the limit of %2 MiB</source>
        <translation>Die Programme und Zip-Dateien in %1 umfassen mehr als die erlaubten %2 MiB</translation>
    </message>
    <message>
        <source>%1 holds no student&apos;s folder or program</source>
        <translation>%1 enthält weder Ordner noch Programme von Teilnehmenden</translation>
    </message>
    <message>
        <source>%1 is not a Moodle grading worksheet with columns for the grade and the maximum grade</source>
        <translation>%1 ist keine Moodle-Bewertungstabelle mit Spalten für Bewertung und Bestwertung</translation>
    </message>
    <message>
        <source>%1, line %2: this row lacks a column, a closing quote or a number as its maximum grade</source>
        <translation>%1, Zeile %2: Hier fehlt eine Spalte, ein schließendes Anführungszeichen oder eine Zahl als Bestwertung</translation>
    </message>
    <message>
        <source>No participant in %1 is among these submissions. Download both from the same Moodle assignment</source>
        <translation>Keine Person aus %1 kommt in diesen Abgaben vor. Laden Sie beides aus derselben Moodle-Aufgabe herunter</translation>
    </message>
    <message>
        <source>“%1” has been changed by another program since it was read</source>
        <translation>„%1“ wurde seit dem Lesen von einem anderen Programm geändert</translation>
    </message>
    <message>
        <source>“%1” already exists</source>
        <translation>„%1“ existiert bereits</translation>
    </message>
    <message>
        <source>This looks like Ook!, but is read as Brainfuck. Choose the syntax in the machine settings</source>
        <translation>Dieser Text sieht wie Ook! aus, wird aber als Brainfuck gelesen. Wählen Sie die Syntax in den Maschineneinstellungen</translation>
    </message>
    <message>
        <source>This text is read as Ook!, but has no command of that language</source>
        <translation>Dieser Text wird als Ook! gelesen, enthält aber keinen Befehl dieser Sprache</translation>
    </message>
    <message>
        <source>Pause the program first</source>
        <translation>Halten Sie das Programm zuerst an</translation>
    </message>
    <message>
        <source>This looks like BF2. Choose the bf2 profile in Run &gt; Machine to run it as such</source>
        <translation>Dieser Text sieht wie BF2 aus. Wählen Sie dafür unter Ausführen &gt; Maschine das Profil BF2</translation>
    </message>
</context>
<context>
    <name>RunPicture</name>
    <message>
        <source>cell →</source>
        <translation>Zelle →</translation>
    </message>
    <message>
        <source>← step</source>
        <translation>← Schritt</translation>
    </message>
    <message>
        <source>value:</source>
        <translation>Wert:</translation>
    </message>
    <message>
        <source>pointer</source>
        <translation>Zeiger</translation>
    </message>
    <message>
        <source>present step</source>
        <translation>aktueller Schritt</translation>
    </message>
</context>
<context>
    <name>ValueText</name>
    <message>
        <source>9 (tab)</source>
        <translation>9 (Tabulator)</translation>
    </message>
    <message>
        <source>10 (line end)</source>
        <translation>10 (Zeilenende)</translation>
    </message>
    <message>
        <source>13 (carriage return)</source>
        <translation>13 (Wagenrücklauf)</translation>
    </message>
    <message>
        <source>32 (space)</source>
        <translation>32 (Leerzeichen)</translation>
    </message>
    <message>
        <source>%1 (“%2”)</source>
        <extracomment>A character&apos;s code, then the character in quotation marks</extracomment>
        <translation>%1 („%2“)</translation>
    </message>
    <message>
        <source>“%1”</source>
        <extracomment>Quotation marks</extracomment>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <extracomment>The end of a list</extracomment>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1 more</source>
        <extracomment>Ends a list; the number is 2 or more</extracomment>
        <translation>%1 weitere</translation>
    </message>
</context>
<context>
    <name>VerdictText</name>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Wrong output</source>
        <translation>Falsche Ausgabe</translation>
    </message>
    <message>
        <source>Wrong cell</source>
        <translation>Falsche Zelle</translation>
    </message>
    <message>
        <source>Wrong pointer</source>
        <translation>Falscher Zeiger</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Too many steps</source>
        <translation>Zu viele Schritte</translation>
    </message>
    <message>
        <source>Too much output</source>
        <translation>Zu viel Ausgabe</translation>
    </message>
    <message>
        <source>Out of time</source>
        <translation>Zeit abgelaufen</translation>
    </message>
    <message>
        <source>Too long</source>
        <translation>Zu lang</translation>
    </message>
    <message>
        <source>Malformed</source>
        <translation>Fehlerhaft</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Unlesbar</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Case %1</source>
        <translation>Testfall %1</translation>
    </message>
    <message>
        <source>Case %1: %2</source>
        <translation>Testfall %1: %2</translation>
    </message>
    <message>
        <source>Cell %1 ends up holding %2, but should hold %3.</source>
        <translation>Zelle %1 enthält am Ende %2, sollte aber %3 enthalten.</translation>
    </message>
    <message>
        <source>The pointer ends up on cell %1, but should be on cell %2.</source>
        <translation>Der Zeiger steht am Ende auf Zelle %1, sollte aber auf Zelle %2 stehen.</translation>
    </message>
    <message>
        <source>The program is still running at step %1, which is the limit. A loop may never end.</source>
        <translation>Das Programm läuft an der Schrittgrenze von %1 immer noch. Möglicherweise enthält es eine Endlosschleife.</translation>
    </message>
    <message>
        <source>The program writes far more than expected, and was stopped at step %1. Its output begins with %2.</source>
        <translation>Das Programm gibt weit mehr aus als erwartet und wurde bei Schritt %1 abgebrochen. Die Ausgabe beginnt mit %2.</translation>
    </message>
    <message>
        <source>The time for checking ran out at step %1.</source>
        <translation>Die Zeit zum Prüfen ist bei Schritt %1 abgelaufen.</translation>
    </message>
    <message>
        <source>The program has %1 commands, and the most allowed is %2.</source>
        <translation>Das Programm hat %1 Befehle; erlaubt sind höchstens %2.</translation>
    </message>
    <message>
        <source>The check was cancelled.</source>
        <translation>Die Prüfung wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Cases passed: %1 of %2.</source>
        <translation>Bestandene Testfälle: %1 von %2.</translation>
    </message>
    <message>
        <source>The program writes nothing, but should write %1.</source>
        <translation>Das Programm gibt nichts aus, sollte aber %1 ausgeben.</translation>
    </message>
    <message>
        <source>The output ends too early: %3 should come next.</source>
        <translation>Die Ausgabe endet zu früh: Als Nächstes sollte %3 kommen.</translation>
    </message>
    <message>
        <source>Expected %1, got %2.</source>
        <translation>Erwartet: %1, erhalten: %2.</translation>
    </message>
    <message>
        <source>Line %1, column %2, after step %4: %3.</source>
        <translation>Zeile %1, Spalte %2, nach Schritt %4: %3.</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3.</source>
        <translation>Zeile %1, Spalte %2: %3.</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlt</translation>
    </message>
    <message>
        <source>No program was handed in.</source>
        <translation>Es wurde kein Programm abgegeben.</translation>
    </message>
    <message>
        <source>first</source>
        <extracomment>As in &quot;The first character of the output&quot;</extracomment>
        <translation>erste</translation>
    </message>
    <message>
        <source>second</source>
        <translation>zweite</translation>
    </message>
    <message>
        <source>third</source>
        <translation>dritte</translation>
    </message>
    <message>
        <source>fourth</source>
        <translation>vierte</translation>
    </message>
    <message>
        <source>fifth</source>
        <translation>fünfte</translation>
    </message>
    <message>
        <source>sixth</source>
        <translation>sechste</translation>
    </message>
    <message>
        <source>seventh</source>
        <translation>siebte</translation>
    </message>
    <message>
        <source>eighth</source>
        <translation>achte</translation>
    </message>
    <message>
        <source>ninth</source>
        <translation>neunte</translation>
    </message>
    <message>
        <source>tenth</source>
        <translation>zehnte</translation>
    </message>
    <message>
        <source>%1th</source>
        <extracomment>Ordinal numbers, such as 24th, 21st, 22nd and 23rd</extracomment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1st</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1nd</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1rd</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>The %1 character of the output is %2, but should be %3.</source>
        <translation>Das %1 Zeichen der Ausgabe ist %2, soll aber %3 sein.</translation>
    </message>
    <message>
        <source>The %1 character of the output, %2, is one too many.</source>
        <translation>Das %1 Zeichen der Ausgabe, %2, ist eines zu viel.</translation>
    </message>
    <message>
        <source>Warning at line %1, column %2: %3.</source>
        <translation>Warnung in Zeile %1, Spalte %2: %3.</translation>
    </message>
    <message>
        <source>The input is never read: the program has no “,” command.</source>
        <translation>Die Eingabe wird nie gelesen: Das Programm enthält keinen Befehl „,“.</translation>
    </message>
    <message>
        <source>Only the “.” command writes, and the program has none.</source>
        <translation>Dem Programm fehlt der Ausgabebefehl „.“.</translation>
    </message>
    <message>
        <source>The loop at line %1, column %2 is never entered: the pointer is on a 0 when it gets there.</source>
        <translation>Die Schleife in Zeile %1, Spalte %2 wird nie durchlaufen, weil der Zeiger dort auf einer 0 steht.</translation>
    </message>
    <message>
        <source>Each round of the loop at line %1, column %2 ends on another cell. Count its “&lt;” and “&gt;”.</source>
        <translation>Jeder Durchlauf der Schleife in Zeile %1, Spalte %2 endet auf einer anderen Zelle. Zählen Sie die „&lt;“ und „&gt;“ nach.</translation>
    </message>
    <message>
        <source>The cell went below 0, and wrapped around to its largest value.</source>
        <translation>Die Zelle hat 0 unterschritten und beim größten Wert weitergezählt.</translation>
    </message>
    <message>
        <source>Only the line end is missing. Its code is 10.</source>
        <translation>Es fehlt nur das Zeilenende (Code 10).</translation>
    </message>
    <message>
        <source>All is right but for a line end that is not asked for.</source>
        <translation>Bis auf ein überzähliges Zeilenende stimmt die Ausgabe.</translation>
    </message>
    <message>
        <source>The characters are right, but in the opposite order.</source>
        <translation>Die Zeichen stimmen, stehen aber in umgekehrter Reihenfolge.</translation>
    </message>
    <message>
        <source>The digit&apos;s value was written in place of its character. Add 48 first.</source>
        <translation>Ausgegeben wurde der Wert der Ziffer statt ihres Zeichens. Addieren Sie zuvor 48.</translation>
    </message>
    <message>
        <source>That is 48 too high: a digit is read as its code, which is its value plus 48.</source>
        <translation>Das ist um 48 zu groß: Gelesen wird der Code einer Ziffer, also ihr Wert plus 48.</translation>
    </message>
    <message>
        <source>The right value was next door, in cell %1. Is the pointer on the right cell?</source>
        <translation>Der erwartete Wert stand in der Nachbarzelle %1. Steht der Zeiger richtig?</translation>
    </message>
    <message>
        <source>The value that belongs in cell %1 is next door, in cell %2.</source>
        <translation>Der Wert für Zelle %1 steht in der Nachbarzelle %2.</translation>
    </message>
    <message>
        <source>That is 1 too high: look for a “+” too many or a “-” too few.</source>
        <translation>Das ist um 1 zu groß: Vermutlich ist ein „+“ überzählig, oder es fehlt ein „-“.</translation>
    </message>
    <message>
        <source>That is 1 too low: look for a “+” too few or a “-” too many.</source>
        <translation>Das ist um 1 zu klein: Vermutlich fehlt ein „+“, oder ein „-“ ist überzählig.</translation>
    </message>
    <message>
        <source>All else is right. Move it to the right with “&gt;” at the end.</source>
        <translation>Alles andere stimmt. Bewegen Sie ihn am Ende mit „&gt;“ nach rechts.</translation>
    </message>
    <message>
        <source>All else is right. Move it to the left with “&lt;” at the end.</source>
        <translation>Alles andere stimmt. Bewegen Sie ihn am Ende mit „&lt;“ nach links.</translation>
    </message>
    <message>
        <source>The result is the same in every case, but it has to depend on what is given.</source>
        <translation>Das Ergebnis ist in allen Testfällen gleich, muss aber von den gegebenen Werten abhängen.</translation>
    </message>
    <message>
        <source>The output is wrong.</source>
        <translation>Die Ausgabe ist falsch.</translation>
    </message>
    <message>
        <source>Cell %1 ends up with a wrong value.</source>
        <translation>Zelle %1 enthält am Ende einen falschen Wert.</translation>
    </message>
    <message>
        <source>The pointer ends up on a wrong cell.</source>
        <translation>Der Zeiger steht am Ende auf einer falschen Zelle.</translation>
    </message>
    <message>
        <source>The machine stops with a fault.</source>
        <translation>Die Maschine bricht mit einem Fehler ab.</translation>
    </message>
    <message>
        <source>The program does not end in time.</source>
        <translation>Das Programm endet nicht rechtzeitig.</translation>
    </message>
    <message>
        <source>A hidden case fails: %1.</source>
        <translation>Ein verborgener Testfall schlägt fehl: %1.</translation>
    </message>
    <message>
        <source>This loop never ends: the input is used up, but the cell that it tests does not become 0</source>
        <translation>Diese Schleife endet nie: Die Eingabe ist zu Ende, aber die geprüfte Zelle wird nicht 0</translation>
    </message>
    <message>
        <source>Byte %1 of the output is %2, but should be %3. It is written in step %4.</source>
        <translation>Byte %1 der Ausgabe ist %2, erwartet wird %3. Es wird in Schritt %4 ausgegeben.</translation>
    </message>
    <message>
        <source>Byte %1 of the output is %2, but there should be no more. It is written in step %4.</source>
        <translation>Byte %1 der Ausgabe ist %2, obwohl nichts mehr folgen sollte. Es wird in Schritt %4 ausgegeben.</translation>
    </message>
    <message>
        <source>The output ends before byte %1, which should be %3.</source>
        <translation>Die Ausgabe endet vor Byte %1; dort wird %3 erwartet.</translation>
    </message>
    <message>
        <source>The two differ only in line ends.</source>
        <translation>Die beiden unterscheiden sich nur in den Zeilenenden.</translation>
    </message>
</context>
<context>
    <name>WhyText</name>
    <message>
        <source>Cell %1 holds %2 at step %3.</source>
        <translation>Zelle %1 enthält %2 bei Schritt %3.</translation>
    </message>
    <message>
        <source>%1 from the end of input, read at %2</source>
        <translation>%1 vom Ende der Eingabe, gelesen bei %2</translation>
    </message>
    <message>
        <source>%1 from the stack, popped at %2</source>
        <translation>%1 vom Stapel, geholt bei %2</translation>
    </message>
    <message>
        <source>(%1 more parts)</source>
        <translation>(%1 weitere Teile)</translation>
    </message>
    <message>
        <source>(wrapped)</source>
        <translation>(übergelaufen)</translation>
    </message>
    <message>
        <source>%1 in cell %3 from the start</source>
        <translation>%1 in Zelle %3 von Anfang an</translation>
    </message>
    <message>
        <source>%1 in cell %3 since the loop at %2 tested it</source>
        <translation>%1 in Zelle %3, seit die Schleife bei %2 sie geprüft hat</translation>
    </message>
    <message>
        <source>%1 from input byte %4, read at %2</source>
        <translation>%1 aus Eingabebyte %4, gelesen bei %2</translation>
    </message>
    <message>
        <source>%1 as you set it at step %6</source>
        <translation>%1, von Ihnen in Schritt %6 gesetzt</translation>
    </message>
    <message>
        <source>%1 from %5 at %2, in %4 rounds</source>
        <translation>%1 aus %5 bei %2, in %4 Durchläufen</translation>
    </message>
    <message>
        <source>%1 from %5 at %2</source>
        <translation>%1 aus %5 bei %2</translation>
    </message>
    <message>
        <source>%1, counting rounds of the loop at %2</source>
        <translation>%1, gezählt in Durchläufen der Schleife bei %2</translation>
    </message>
    <message>
        <source>%1 for what the loop at %2 had still to run</source>
        <translation>%1 für die noch ausstehenden Durchläufe der Schleife bei %2</translation>
    </message>
    <message>
        <source>%1 that each round of the loop at %2 takes from its counter</source>
        <translation>%1, die jeder Durchlauf der Schleife bei %2 von ihrem Zähler abzieht</translation>
    </message>
    <message>
        <source>%1 in cell %3</source>
        <translation>%1 in Zelle %3</translation>
    </message>
    <message>
        <source>%1, rounds of the loop at %2 times what each adds</source>
        <translation>%1, Durchläufe der Schleife bei %2 mal das, was jeder addiert</translation>
    </message>
    <message>
        <source>%1, entries of the loop at %2 times its rounds in each</source>
        <translation>%1, Eintritte in die Schleife bei %2 mal Durchläufe je Eintritt</translation>
    </message>
    <message>
        <source>%1 rounds of the loop at %2, which counts up to 0</source>
        <translation>%1 Durchläufe der Schleife bei %2, die bis 0 hochzählt</translation>
    </message>
    <message>
        <source>%1 from cell %3, moved by the loop at %2</source>
        <translation>%1 aus Zelle %3, verschoben von der Schleife bei %2</translation>
    </message>
    <message>
        <source>%1 rounds of the loop at %2</source>
        <translation>%1 Durchläufe der Schleife bei %2</translation>
    </message>
    <message>
        <source>%1, then moved or copied</source>
        <translation>%1, danach verschoben oder kopiert</translation>
    </message>
</context>
<context>
    <name>tapedeck::BreakpointText</name>
    <message>
        <source>Breakpoint at Line %1, Column %2</source>
        <translation>Haltepunkt in Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>&amp;Condition:</source>
        <translation>&amp;Bedingung:</translation>
    </message>
    <message>
        <source>For example cell == &apos;A&apos;, or [ptr + 1] &gt; 9 &amp;&amp; step &gt; 1000. The names that you gave to cells work too. Leave it empty to pause always.</source>
        <translation>Zum Beispiel cell == &apos;A&apos; oder [ptr + 1] &gt; 9 &amp;&amp; step &gt; 1000. Sie können auch Zellennamen verwenden. Ohne Bedingung hält der Lauf immer an.</translation>
    </message>
    <message>
        <source>&amp;Hits to skip:</source>
        <translation>&amp;Ignorierte Treffer:</translation>
    </message>
    <message>
        <source>Hits to skip</source>
        <translation>Die Zahl der Treffer</translation>
    </message>
    <message>
        <source>if %1</source>
        <translation>wenn %1</translation>
    </message>
    <message>
        <source>from hit %1 on</source>
        <translation>ab Treffer %1</translation>
    </message>
    <message>
        <source>always</source>
        <translation>immer</translation>
    </message>
    <message>
        <source>Break on Output</source>
        <translation>Bei Ausgabe anhalten</translation>
    </message>
    <message>
        <source>&amp;Text:</source>
        <translation>&amp;Text:</translation>
    </message>
    <message>
        <source>The run pauses when the program has written this, forwards and in reverse. \n is a line end, and \x1b any byte.</source>
        <translation>Der Lauf hält an, sobald das Programm diesen Text ausgegeben hat, vorwärts wie rückwärts. \n steht für ein Zeilenende, \x1b für ein Byte.</translation>
    </message>
</context>
<context>
    <name>tapedeck::BreakpointsPanel</name>
    <message>
        <source>Breakpoints</source>
        <translation>Haltepunkte</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Pauses</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Press F9 or Ctrl+click a command to set a breakpoint. Right-click a cell to watch it.</source>
        <translation>F9 oder Strg+Klick auf einen Befehl setzt einen Haltepunkt. Mit einem Rechtsklick lässt sich eine Zelle beobachten.</translation>
    </message>
    <message>
        <source>cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>when it changes</source>
        <translation>bei Änderung</translation>
    </message>
    <message>
        <source>On output…</source>
        <translation>Bei Ausgabe…</translation>
    </message>
    <message>
        <source>output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>after “%1”</source>
        <translation>nach „%1“</translation>
    </message>
</context>
<context>
    <name>tapedeck::CaseFields</name>
    <message>
        <source>A backslash must start \n, \t, \r, \\ or a code such as \x1b</source>
        <translation>Ein Backslash muss \n, \t, \r, \\ oder einen Code wie \x1b einleiten</translation>
    </message>
    <message>
        <source>At most %1 cells can be chosen</source>
        <translation>Es lassen sich höchstens %1 Zellen wählen</translation>
    </message>
    <message>
        <source>Give each cell with its value, as in 2=12</source>
        <translation>Geben Sie jede Zelle mit ihrem Wert an, etwa 2=12</translation>
    </message>
    <message>
        <source>“%1” is neither the number nor the name of a cell</source>
        <translation>„%1“ ist weder Nummer noch Name einer Zelle</translation>
    </message>
</context>
<context>
    <name>tapedeck::CaseTable</name>
    <message>
        <source>Cases</source>
        <translation>Testfälle</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>As numbers</source>
        <translation>Als Zahlen</translation>
    </message>
    <message>
        <source>Start cells</source>
        <translation>Anfangswerte</translation>
    </message>
    <message>
        <source>Expected output</source>
        <translation>Erwartete Ausgabe</translation>
    </message>
    <message>
        <source>Expected cells</source>
        <translation>Erwartete Zellen</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>Zeiger</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Verdeckt</translation>
    </message>
    <message>
        <source>A text, in which \n is a line end, or numbers such as 3 4</source>
        <translation>Ein Text, in dem \n ein Zeilenende ist, oder Zahlen wie 3 4</translation>
    </message>
    <message>
        <source>The values that the cells start with, from cell 0</source>
        <translation>Die Werte, mit denen die Zellen beginnen, ab Zelle 0</translation>
    </message>
    <message>
        <source>A hidden case counts, but is left out of the students&apos; copy</source>
        <translation>Ein verdeckter Testfall wird gewertet, fehlt aber in der Fassung für Studierende</translation>
    </message>
    <message>
        <source>Case %1, %2: %3.</source>
        <translation>Testfall %1, %2: %3.</translation>
    </message>
    <message>
        <source>Shown beside the case&apos;s number</source>
        <translation>Steht neben der Nummer des Testfalls</translation>
    </message>
    <message>
        <source>Whether the input is a list of numbers rather than a text</source>
        <translation>Ob die Eingabe eine Liste von Zahlen statt eines Textes ist</translation>
    </message>
    <message>
        <source>What an answer must write</source>
        <translation>Was eine Lösung ausgeben muss</translation>
    </message>
    <message>
        <source>What the cells that count must hold at the end</source>
        <translation>Was am Ende in den gewerteten Zellen stehen muss</translation>
    </message>
    <message>
        <source>The cell that the pointer must end on</source>
        <translation>Die Zelle, auf der der Zeiger am Ende stehen muss</translation>
    </message>
    <message>
        <source>What passing this case is worth</source>
        <translation>Was dieser Testfall einbringt</translation>
    </message>
</context>
<context>
    <name>tapedeck::CaseView</name>
    <message>
        <source>Given</source>
        <translation>Gegeben</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Erwartet</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Erhalten</translation>
    </message>
    <message>
        <source>The input, and the cells at the start</source>
        <translation>Die Eingabe und die Anfangswerte der Zellen</translation>
    </message>
    <message>
        <source>What the task asks for</source>
        <translation>Was die Aufgabe verlangt</translation>
    </message>
    <message>
        <source>What your program did</source>
        <translation>Was Ihr Programm geliefert hat</translation>
    </message>
</context>
<context>
    <name>tapedeck::CodeEditor</name>
    <message>
        <source>Program text</source>
        <translation>Programmtext</translation>
    </message>
    <message>
        <source>Type a program, such as +++[&gt;++&lt;-], and press F11 to step through it.</source>
        <translation>Geben Sie ein Programm ein, etwa +++[&gt;++&lt;-], und führen Sie es mit F11 schrittweise aus.</translation>
    </message>
    <message>
        <source>Remove Breakpoint</source>
        <translation>Haltepunkt entfernen</translation>
    </message>
    <message>
        <source>Set Breakpoint</source>
        <translation>Haltepunkt setzen</translation>
    </message>
    <message>
        <source>Breakpoint with Condition…</source>
        <translation>Haltepunkt mit Bedingung…</translation>
    </message>
    <message>
        <source>Run to Here</source>
        <translation>Bis hierher ausführen</translation>
    </message>
    <message>
        <source>Breakpoint: %1</source>
        <translation>Haltepunkt: %1</translation>
    </message>
    <message>
        <source>Times executed: %1</source>
        <translation>Ausführungen: %1</translation>
    </message>
    <message>
        <source>ends on cell %1</source>
        <translation>endet auf Zelle %1</translation>
    </message>
</context>
<context>
    <name>tapedeck::ComparePanel</name>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>First difference</source>
        <translation>Erste Abweichung</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Go to the difference</source>
        <translation>Zur Abweichung</translation>
    </message>
    <message>
        <source>Open on that machine</source>
        <translation>Auf diese Maschine wechseln</translation>
    </message>
    <message>
        <source>Running the program on every machine…</source>
        <translation>Das Programm wird auf allen Maschinen ausgeführt…</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>These are the first %1 steps. The whole runs follow…</source>
        <translation>Dies sind die ersten %1 Schritte. Die vollständigen Läufe folgen…</translation>
    </message>
    <message>
        <source>Run up to the first step at which the chosen machine differs from this program&apos;s own</source>
        <translation>Bis zum ersten Schritt ausführen, in dem die gewählte Maschine von der des Programms abweicht</translation>
    </message>
    <message>
        <source>Open a copy of the program that runs on the chosen machine</source>
        <translation>Eine Kopie des Programms öffnen, die auf der gewählten Maschine läuft</translation>
    </message>
    <message>
        <source>Make that the machine of this program</source>
        <translation>Diese Maschine für das Programm übernehmen</translation>
    </message>
</context>
<context>
    <name>tapedeck::ConsolePanel</name>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Wrap Long Lines</source>
        <translation>Lange Zeilen umbrechen</translation>
    </message>
    <message>
        <source>Grey output lies ahead. Click it to go to its step.</source>
        <translation>Graue Ausgabe liegt noch in der Zukunft. Ein Klick führt zu ihrem Schritt.</translation>
    </message>
    <message>
        <source>%1 earlier bytes are not shown.</source>
        <translation>%1 frühere Bytes werden nicht angezeigt.</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Terminal</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>Find in the output</source>
        <translation>In der Ausgabe suchen</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Find…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Break on This Text…</source>
        <translation>Bei diesem Text anhalten…</translation>
    </message>
    <message>
        <source>Show as a Terminal</source>
        <translation>Als Terminal anzeigen</translation>
    </message>
    <message>
        <source>Size of the Terminal…</source>
        <translation>Größe des Terminals…</translation>
    </message>
    <message>
        <source>Send Each Key at Once</source>
        <translation>Jede Taste sofort senden</translation>
    </message>
    <message>
        <source>Each key goes to the program at once. Ctrl+D ends its input.</source>
        <translation>Jede Taste geht sofort an das Programm. Strg+D beendet seine Eingabe.</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>Size of the Terminal</source>
        <translation>Größe des Terminals</translation>
    </message>
    <message>
        <source>&amp;Columns:</source>
        <translation>&amp;Spalten:</translation>
    </message>
    <message>
        <source>&amp;Rows:</source>
        <translation>&amp;Zeilen:</translation>
    </message>
    <message>
        <source>The number of columns</source>
        <translation>Die Zahl der Spalten</translation>
    </message>
    <message>
        <source>The number of rows</source>
        <translation>Die Zahl der Zeilen</translation>
    </message>
    <message>
        <source>The program keeps reading past the end of its input. It may expect another “End of input” in Run &gt; Machine &gt; Settings.</source>
        <translation>Das Programm liest immer wieder über das Ende der Eingabe hinaus. Vielleicht erwartet es ein anderes „Ende der Eingabe“ unter Ausführen &gt; Maschine &gt; Einstellungen.</translation>
    </message>
    <message>
        <source>Show the output as a terminal would, with colours and cursor moves</source>
        <translation>Ausgabe wie in einem Terminal anzeigen, mit Farben und Cursorbewegungen</translation>
    </message>
    <message>
        <source>Show the output as characters</source>
        <translation>Ausgabe als Zeichen anzeigen</translation>
    </message>
    <message>
        <source>Show each byte of the output as a decimal number</source>
        <translation>Jedes Byte der Ausgabe als Dezimalzahl anzeigen</translation>
    </message>
    <message>
        <source>Show each byte of the output as a hexadecimal number</source>
        <translation>Jedes Byte der Ausgabe als Hexadezimalzahl anzeigen</translation>
    </message>
    <message>
        <source>Enter finds the next place, and Shift+Enter the one before</source>
        <translation>Die Eingabetaste sucht den nächsten Treffer, Umschalt+Eingabetaste den vorigen</translation>
    </message>
    <message>
        <source>Copy the selection, or else all of the output</source>
        <translation>Auswahl kopieren, ohne Auswahl die gesamte Ausgabe</translation>
    </message>
    <message>
        <source>Save the whole output to a file</source>
        <translation>Gesamte Ausgabe in einer Datei speichern</translation>
    </message>
    <message>
        <source>This is from an earlier run.</source>
        <translation>Dies stammt aus einem früheren Lauf.</translation>
    </message>
    <message>
        <source>If you type input here, the later steps are forgotten.</source>
        <translation>Eine Eingabe hier verwirft die späteren Schritte.</translation>
    </message>
</context>
<context>
    <name>tapedeck::CorrectionForm</name>
    <message>
        <source>Still holds</source>
        <translation>Gilt weiter</translation>
    </message>
    <message>
        <source>Keep the points and the comment for the changed program</source>
        <translation>Punkte und Kommentar für das geänderte Programm beibehalten</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>The task whose program and points are shown</source>
        <translation>Die Aufgabe, deren Programm und Punkte gezeigt werden</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Type the points that are to count. While this is empty, those of the cases count.</source>
        <translation>Geben Sie die Punkte ein, die zählen sollen. Solange das Feld leer ist, zählen die der Testfälle.</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>The student gets this with the feedback</source>
        <translation>Dies wird mit dem Feedback zurückgegeben</translation>
    </message>
    <message>
        <source>of %1</source>
        <translation>von %1</translation>
    </message>
    <message>
        <source>Type a number from 0 to %1, with up to two decimals.</source>
        <translation>Geben Sie eine Zahl von 0 bis %1 mit höchstens zwei Nachkommastellen ein.</translation>
    </message>
</context>
<context>
    <name>tapedeck::DockTitle</name>
    <message>
        <source>Panels</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Bring the other panels back (Ctrl+Shift+M)</source>
        <translation>Die anderen Bereiche wieder einblenden (Strg+Umschalt+M)</translation>
    </message>
    <message>
        <source>A double click maximises the panel, or restores it (Ctrl+Shift+M)</source>
        <translation>Ein Doppelklick maximiert den Bereich oder stellt ihn wieder her (Strg+Umschalt+M)</translation>
    </message>
    <message>
        <source>Close the panel (Ctrl+Shift+W). View &gt; Panel brings it back.</source>
        <translation>Bereich schließen (Strg+Umschalt+W). Ansicht &gt; Bereich öffnet ihn wieder.</translation>
    </message>
    <message>
        <source>Close the Panel</source>
        <translation>Bereich schließen</translation>
    </message>
</context>
<context>
    <name>tapedeck::DocumentFile</name>
    <message>
        <source>%1. That file is not used, and is left as it is.</source>
        <translation>%1. Diese Datei wird nicht verwendet und bleibt unverändert.</translation>
    </message>
    <message>
        <source>%1 breakpoints were dropped, because their commands are gone.</source>
        <translation>%1 Haltepunkte wurden entfernt, weil es ihre Befehle nicht mehr gibt.</translation>
    </message>
    <message>
        <source>The program is saved, but its breakpoints, input and machine are not. %1.</source>
        <translation>Das Programm ist gespeichert, seine Haltepunkte, Eingabe und Maschine aber nicht. %1.</translation>
    </message>
    <message>
        <source>Replace That File</source>
        <translation>Diese Datei ersetzen</translation>
    </message>
    <message>
        <source>%1 was deleted or moved by another program. Save to keep it.</source>
        <translation>%1 wurde von einem anderen Programm gelöscht oder verschoben. Speichern Sie, um die Datei zu behalten.</translation>
    </message>
    <message>
        <source>%1 was changed by another program. Reloading replaces your edits; Undo brings them back.</source>
        <translation>%1 wurde von einem anderen Programm geändert. „Neu laden“ ersetzt Ihre Änderungen; „Rückgängig“ stellt sie wieder her.</translation>
    </message>
    <message>
        <source>%1 was changed by another program.</source>
        <translation>%1 wurde von einem anderen Programm geändert.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>The input is saved as it was before its mistake. %1.</source>
        <translation>Gespeichert wurde die letzte fehlerfreie Eingabe. %1.</translation>
    </message>
    <message>
        <source>%1 was written by another program. Loading it replaces the breakpoints, input and machine here.</source>
        <translation>%1 wurde von einem anderen Programm geschrieben. Laden ersetzt hier die Haltepunkte, die Eingabe und die Maschine.</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Laden</translation>
    </message>
</context>
<context>
    <name>tapedeck::EditorTabs</name>
    <message>
        <source>Open programs</source>
        <translation>Offene Programme</translation>
    </message>
</context>
<context>
    <name>tapedeck::ExerciseEditor</name>
    <message>
        <source>-teacher</source>
        <extracomment>Added to a file&apos;s name</extracomment>
        <translation>-lehrkraft</translation>
    </message>
    <message>
        <source>Exercise Editor</source>
        <translation>Aufgabeneditor</translation>
    </message>
    <message>
        <source>What counts:</source>
        <translation>Geprüft werden:</translation>
    </message>
    <message>
        <source>the &amp;output</source>
        <translation>die &amp;Ausgabe</translation>
    </message>
    <message>
        <source>the &amp;pointer</source>
        <translation>der &amp;Zeiger</translation>
    </message>
    <message>
        <source>these ce&amp;lls:</source>
        <translation>diese Ze&amp;llen:</translation>
    </message>
    <message>
        <source>Names or numbers, such as 0, 2-4</source>
        <translation>Namen oder Nummern wie 0, 2-4</translation>
    </message>
    <message>
        <source>&amp;Add Case</source>
        <translation>Testfall &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Remo&amp;ve Case</source>
        <translation>Testfall e&amp;ntfernen</translation>
    </message>
    <message>
        <source>&amp;Fill from Model Answer</source>
        <translation>Aus Musterlösung &amp;füllen</translation>
    </message>
    <message>
        <source>Replace all expected values with what the model answer does. Shaded values follow it already.</source>
        <translation>Ersetzt alle erwarteten Werte durch die der Musterlösung. Farbig hinterlegte Werte stammen bereits von ihr.</translation>
    </message>
    <message>
        <source>&amp;Most commands:</source>
        <translation>Max. &amp;Befehle:</translation>
    </message>
    <message>
        <source>Most steps i&amp;n a case:</source>
        <translation>Max. Schritte &amp;je Testfall:</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>at least 100 times the model answer&apos;s</source>
        <translation>mindestens das Hundertfache der Musterlösung</translation>
    </message>
    <message>
        <source>differs from case to case</source>
        <translation>je nach Testfall verschieden</translation>
    </message>
    <message>
        <source>Machine:</source>
        <translation>Maschine:</translation>
    </message>
    <message>
        <source>&amp;Export for Students…</source>
        <translation>Für Studierende &amp;exportieren…</translation>
    </message>
    <message>
        <source>Write a copy without the model answer and the hidden cases</source>
        <translation>Speichert eine Fassung ohne Musterlösung und verdeckte Testfälle</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>The most commands</source>
        <translation>Die Höchstzahl der Befehle</translation>
    </message>
    <message>
        <source>The most steps</source>
        <translation>Die Höchstzahl der Schritte</translation>
    </message>
    <message>
        <source>Choose what counts: the output, the pointer or some cells. Leave out the cells that the model answer only works with.</source>
        <translation>Wählen Sie, was geprüft wird: die Ausgabe, der Zeiger oder bestimmte Zellen. Lassen Sie die Hilfszellen der Musterlösung weg.</translation>
    </message>
    <message>
        <source>Running the model answer…</source>
        <translation>Die Musterlösung wird ausgeführt…</translation>
    </message>
    <message>
        <source>The model answer passes. Cases: %1, of which hidden: %2. Points: %3.</source>
        <translation>Die Musterlösung besteht. Testfälle: %1, davon verdeckt: %2. Punkte: %3.</translation>
    </message>
    <message>
        <source>The model answer does not finish “%1”. %2</source>
        <translation>Die Musterlösung kommt in „%1“ nicht zum Ende. %2</translation>
    </message>
    <message>
        <source>Without a model answer, the expected values have to be typed.</source>
        <translation>Ohne Musterlösung müssen Sie die erwarteten Werte selbst eintragen.</translation>
    </message>
    <message>
        <source>The model answer fails “%1”. %2</source>
        <translation>Die Musterlösung besteht „%1“ nicht. %2</translation>
    </message>
    <message>
        <source>An empty program passes every case.</source>
        <translation>Ein leeres Programm besteht alle Testfälle.</translation>
    </message>
    <message>
        <source>The starter already passes every case.</source>
        <translation>Schon die Vorlage besteht alle Testfälle.</translation>
    </message>
    <message>
        <source>A program that ignores its input would pass. Add a case that expects something else.</source>
        <translation>Auch ein Programm, das seine Eingabe ignoriert, würde bestehen. Fügen Sie einen Testfall mit anderem Ergebnis hinzu.</translation>
    </message>
    <message>
        <source>The exercise needs a title.</source>
        <translation>Die Aufgabe braucht einen Titel.</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Aufgaben</translation>
    </message>
    <message>
        <source>Your Own Copy, with the Model Answer and All Cases</source>
        <translation>Ihre eigene Fassung, mit Musterlösung und allen Testfällen</translation>
    </message>
    <message>
        <source>Students need at least one case that is not hidden.</source>
        <translation>Die Studierenden brauchen mindestens einen Testfall, der nicht verdeckt ist.</translation>
    </message>
    <message>
        <source>-students</source>
        <extracomment>Added to a file&apos;s name</extracomment>
        <translation>-studierende</translation>
    </message>
    <message>
        <source>The Copy for Students</source>
        <translation>Die Fassung für Studierende</translation>
    </message>
    <message>
        <source>That would replace your own file, with its model answer and hidden cases. Choose another name.</source>
        <translation>Damit würden Sie Ihre eigene Datei samt Musterlösung und verdeckten Testfällen ersetzen. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Hand out %1. Keep %2 to yourself, and mark with it.</source>
        <translation>Verteilen Sie %1. Behalten Sie %2 für die Bewertung.</translation>
    </message>
    <message>
        <source>Save the changes to this exercise?</source>
        <translation>Die Änderungen an dieser Aufgabe speichern?</translation>
    </message>
    <message>
        <source>Exercise Editor, recovered after Tapedeck ended unexpectedly</source>
        <translation>Aufgabeneditor, wiederhergestellt nach einem Absturz</translation>
    </message>
    <message>
        <source>An answer must write exactly the expected output</source>
        <translation>Eine Lösung muss genau die erwartete Ausgabe schreiben</translation>
    </message>
    <message>
        <source>An answer must end with the pointer on the expected cell</source>
        <translation>Eine Lösung muss mit dem Zeiger auf der erwarteten Zelle enden</translation>
    </message>
    <message>
        <source>The cells whose final values count. Leave out those that are only for working.</source>
        <translation>Die Zellen, deren Endwerte zählen. Lassen Sie reine Hilfszellen weg.</translation>
    </message>
    <message>
        <source>Add a case, whose expected values follow the model answer</source>
        <translation>Einen Testfall hinzufügen, dessen erwartete Werte der Musterlösung folgen</translation>
    </message>
    <message>
        <source>Remove the case that is selected in the table</source>
        <translation>Den in der Tabelle gewählten Testfall entfernen</translation>
    </message>
    <message>
        <source>A longer answer fails. Comments do not count.</source>
        <translation>Eine längere Lösung besteht nicht. Kommentare zählen nicht mit.</translation>
    </message>
    <message>
        <source>An answer that has not ended after so many steps fails the case</source>
        <translation>Eine Lösung, die nach so vielen Schritten nicht geendet hat, besteht den Testfall nicht</translation>
    </message>
    <message>
        <source>Choose the machine that answers run on</source>
        <translation>Die Maschine wählen, auf der die Lösungen laufen</translation>
    </message>
    <message>
        <source>Save your own copy, with the model answer and all cases</source>
        <translation>Ihre eigene Fassung mit der Musterlösung und allen Testfällen speichern</translation>
    </message>
    <message>
        <source>Save your own copy under another name</source>
        <translation>Ihre eigene Fassung unter einem anderen Namen speichern</translation>
    </message>
    <message>
        <source>Close the editor. It asks about unsaved changes.</source>
        <translation>Den Editor schließen. Bei ungespeicherten Änderungen wird nachgefragt.</translation>
    </message>
</context>
<context>
    <name>tapedeck::ExerciseTextsForm</name>
    <message>
        <source>What the students are to do. Markdown works; put commands between ` and `.</source>
        <translation>Die Aufgabenstellung. Markdown ist möglich; setzen Sie Befehle zwischen ` und `.</translation>
    </message>
    <message>
        <source>Shown when a student asks for it.</source>
        <translation>Wird auf Wunsch angezeigt.</translation>
    </message>
    <message>
        <source>It gives the expected values. Students do not get it.</source>
        <translation>Sie liefert die erwarteten Werte. Die Studierenden erhalten sie nicht.</translation>
    </message>
    <message>
        <source>What students begin with; it may stay empty.</source>
        <translation>Der Text, mit dem die Studierenden beginnen; darf leer bleiben.</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>Tas&amp;k</source>
        <translation>Auf&amp;gabe</translation>
    </message>
    <message>
        <source>H&amp;int</source>
        <translation>T&amp;ipp</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Model ans&amp;wer</source>
        <translation>&amp;Musterlösung</translation>
    </message>
    <message>
        <source>Starte&amp;r</source>
        <translation>Vo&amp;rlage</translation>
    </message>
    <message>
        <source>Hint:</source>
        <translation>Tipp:</translation>
    </message>
    <message>
        <source>Students see it above the task and in their feedback</source>
        <translation>Studierende sehen ihn über der Aufgabe und in ihrem Feedback</translation>
    </message>
    <message>
        <source>The task as students will see it</source>
        <translation>Die Aufgabe, wie Studierende sie sehen werden</translation>
    </message>
</context>
<context>
    <name>tapedeck::ExplanationPanel</name>
    <message>
        <source>Next command</source>
        <translation>Nächster Befehl</translation>
    </message>
    <message>
        <source>Your prediction</source>
        <translation>Ihre Vorhersage</translation>
    </message>
    <message>
        <source>Your prediction, then Enter</source>
        <translation>Ihre Vorhersage, dann Eingabetaste</translation>
    </message>
    <message>
        <source>Enter goes on</source>
        <translation>Weiter mit der Eingabetaste</translation>
    </message>
    <message>
        <source>The program is running.</source>
        <translation>Das Programm läuft.</translation>
    </message>
    <message>
        <source>Pause it with F6 to see what comes next.</source>
        <translation>Halten Sie es mit F6 an, um den nächsten Befehl zu sehen.</translation>
    </message>
    <message>
        <source>Page Down steps forwards, Page Up back.</source>
        <translation>Mit der Taste Bild↓ gehen Sie einen Schritt weiter, mit Bild↑ zurück.</translation>
    </message>
    <message>
        <source>Shift+F12 asks the class before each step. Esc leaves the presentation.</source>
        <translation>Umschalt+F12 stellt vor jedem Schritt eine Frage. Esc beendet die Präsentation.</translation>
    </message>
    <message>
        <source>Press F11 to step through the program.</source>
        <translation>Mit F11 führen Sie das Programm schrittweise aus.</translation>
    </message>
    <message>
        <source>Each command is explained here before it runs. F5 runs at full speed, and F8 steps back.</source>
        <translation>Jeder Befehl wird hier erklärt, bevor er ausgeführt wird. F5 führt das ganze Programm aus, F8 nimmt einen Schritt zurück.</translation>
    </message>
    <message>
        <source>The program cannot run until this is mended, at line %1, column %2.</source>
        <translation>Das Programm lässt sich erst ausführen, wenn der Fehler in Zeile %1, Spalte %2 behoben ist.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Type what you expect the next command to do, then press Enter</source>
        <translation>Geben Sie ein, was der nächste Befehl Ihrer Meinung nach bewirkt, und drücken Sie die Eingabetaste</translation>
    </message>
</context>
<context>
    <name>tapedeck::FileCommands</name>
    <message>
        <source>Programs</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Reopening replaces your edits with the file&apos;s text. Go on?</source>
        <translation>Beim erneuten Öffnen werden Ihre Änderungen durch den Text der Datei ersetzt. Fortfahren?</translation>
    </message>
    <message>
        <source>%1 is open in another tab. Close that tab first, or choose another name.</source>
        <translation>%1 ist in einem anderen Tab geöffnet. Schließen Sie diesen Tab oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1.

The old file is untouched, and your text is still in the editor.</source>
        <translation>%1.

Die alte Datei ist unverändert, und Ihr Text steht weiterhin im Editor.</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Die Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>Save the breakpoints, cell names, input and machine of %1 in a file beside it?</source>
        <translation>Haltepunkte, Zellennamen, Eingabe und Maschine von %1 in einer Begleitdatei speichern?</translation>
    </message>
    <message>
        <source>An export from %1 is still being written. Give it up?</source>
        <translation>Ein Export aus %1 läuft noch. Soll er abgebrochen werden?</translation>
    </message>
    <message>
        <source>Programs and exercises</source>
        <translation>Programme und Aufgaben</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Aufgaben</translation>
    </message>
    <message>
        <source>The Exercise to Mark %1 With</source>
        <translation>Aufgabe zum Bewerten von %1</translation>
    </message>
    <message>
        <source>-students</source>
        <translation>-studierende</translation>
    </message>
    <message>
        <source>The folder %1 has other versions of %2. Replace them with those from the zip?</source>
        <translation>Der Ordner %1 enthält andere Fassungen von %2. Sollen sie durch die aus der Zip-Datei ersetzt werden?</translation>
    </message>
    <message>
        <source>Is %1 a newer download of the class that you are marking? Then your points and comments stay.</source>
        <translation>Ist %1 ein neuerer Stand der Abgaben, die Sie gerade bewerten? Dann bleiben Ihre Punkte und Kommentare erhalten.</translation>
    </message>
    <message>
        <source>The Same Class</source>
        <translation>Derselbe Kurs</translation>
    </message>
    <message>
        <source>Another Class</source>
        <translation>Ein anderer Kurs</translation>
    </message>
    <message>
        <source>Save the marking, with your points and comments?</source>
        <translation>Soll die Bewertung mit Ihren Punkten und Kommentaren gespeichert werden?</translation>
    </message>
</context>
<context>
    <name>tapedeck::FindBar</name>
    <message>
        <source>Match case</source>
        <translation>Groß-/Kleinschreibung</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Alle ersetzen</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Replaced: %1</source>
        <translation>Ersetzt: %1</translation>
    </message>
    <message>
        <source>This text is read-only</source>
        <translation>Dieser Text ist schreibgeschützt</translation>
    </message>
    <message>
        <source>Tell capital letters from small ones</source>
        <translation>Groß- und Kleinbuchstaben unterscheiden</translation>
    </message>
    <message>
        <source>Skip comments</source>
        <translation>Nur Befehle</translation>
    </message>
    <message>
        <source>Compare only the commands, however they are spaced (Alt+C)</source>
        <translation>Nur die Befehle vergleichen, ohne Kommentare und Leerraum (Alt+C)</translation>
    </message>
    <message>
        <source>What to find. It is taken literally</source>
        <translation>Der Suchtext. Er wird wörtlich genommen</translation>
    </message>
    <message>
        <source>What to put in place of a match. Comments that were skipped are kept</source>
        <translation>Der Text, der einen Treffer ersetzt. Übersprungene Kommentare bleiben erhalten</translation>
    </message>
    <message>
        <source>Find the previous match (Shift+F3)</source>
        <translation>Vorherigen Treffer suchen (Umschalt+F3)</translation>
    </message>
    <message>
        <source>Find the next match (F3)</source>
        <translation>Nächsten Treffer suchen (F3)</translation>
    </message>
    <message>
        <source>Close the find bar (Esc)</source>
        <translation>Suchleiste schließen (Esc)</translation>
    </message>
    <message>
        <source>Replace this match and find the next (Enter)</source>
        <translation>Diesen Treffer ersetzen und den nächsten suchen (Eingabetaste)</translation>
    </message>
    <message>
        <source>Replace every match, as one step to undo</source>
        <translation>Alle Treffer ersetzen; das lässt sich auf einmal rückgängig machen</translation>
    </message>
    <message>
        <source>No command to find</source>
        <translation>Der Suchtext enthält keinen Befehl</translation>
    </message>
</context>
<context>
    <name>tapedeck::FormDialog</name>
    <message>
        <source>Column %1: %2</source>
        <translation>Spalte %1: %2</translation>
    </message>
    <message>
        <source>%1. Replace it?</source>
        <translation>%1. Soll die Datei ersetzt werden?</translation>
    </message>
</context>
<context>
    <name>tapedeck::GradeExports</name>
    <message>
        <source>E&amp;xport the Grades</source>
        <translation>Bewertungen e&amp;xportieren</translation>
    </message>
    <message>
        <source>&amp;CSV…</source>
        <translation>&amp;CSV…</translation>
    </message>
    <message>
        <source>CSV for a German &amp;Excel…</source>
        <translation>CSV für ein deutsches &amp;Excel…</translation>
    </message>
    <message>
        <source>&amp;JSON…</source>
        <translation>&amp;JSON…</translation>
    </message>
    <message>
        <source>Fill In &amp;Moodle&apos;s Grading Worksheet…</source>
        <translation>&amp;Moodle-Bewertungstabelle ausfüllen…</translation>
    </message>
    <message>
        <source>&amp;Feedback Files as a Zip…</source>
        <translation>&amp;Feedbackdateien als Zip…</translation>
    </message>
    <message>
        <source>-grades</source>
        <extracomment>Added to a file&apos;s name</extracomment>
        <translation>-bewertungen</translation>
    </message>
    <message>
        <source>The Worksheet from Moodle</source>
        <translation>Die Bewertungstabelle aus Moodle</translation>
    </message>
    <message>
        <source>-filled</source>
        <extracomment>Added to a file&apos;s name</extracomment>
        <translation>-ausgefüllt</translation>
    </message>
    <message>
        <source>In Moodle, upload the worksheet first, then the zip</source>
        <translation>In Moodle erst die Tabelle hochladen, dann die Zip-Datei</translation>
    </message>
    <message>
        <source>-marking</source>
        <extracomment>Added to a file&apos;s name</extracomment>
        <translation>-korrektur</translation>
    </message>
    <message>
        <source>Save the Marking</source>
        <translation>Bewertung speichern</translation>
    </message>
</context>
<context>
    <name>tapedeck::GradeRows</name>
    <message>
        <source>Student</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>A click opens the program where it fails</source>
        <translation>Ein Klick öffnet das Programm an der Stelle des Fehlers</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Points with * were set by hand</source>
        <translation>Punkte mit * wurden von Hand vergeben</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>That of the first case that fails</source>
        <translation>Das des ersten nicht bestandenen Testfalls</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Anmerkungen</translation>
    </message>
    <message>
        <source>Your comment, and the first failure</source>
        <translation>Ihr Kommentar und der erste Fehler</translation>
    </message>
    <message>
        <source>Changed since your correction.</source>
        <translation>Seit Ihrer Korrektur geändert.</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (verdeckt)</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>tapedeck::Gutter</name>
    <message>
        <source>Click for a breakpoint on the line&apos;s first command. Ctrl+click a command for one on it.</source>
        <translation>Ein Klick setzt einen Haltepunkt auf den ersten Befehl der Zeile, Strg+Klick im Text auf einen beliebigen Befehl.</translation>
    </message>
</context>
<context>
    <name>tapedeck::HandoutDialog</name>
    <message>
        <source>Export the Trace</source>
        <translation>Protokoll exportieren</translation>
    </message>
    <message>
        <source>&amp;From step:</source>
        <translation>&amp;Von Schritt:</translation>
    </message>
    <message>
        <source>&amp;To step:</source>
        <translation>&amp;Bis Schritt:</translation>
    </message>
    <message>
        <source>Put the &amp;program above the table</source>
        <translation>&amp;Programm über der Tabelle abdrucken</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>The second half of the rows</source>
        <translation>Die zweite Hälfte der Zeilen</translation>
    </message>
    <message>
        <source>The values</source>
        <translation>Die Werte</translation>
    </message>
    <message>
        <source>The values and the pointer</source>
        <translation>Die Werte und den Zeiger</translation>
    </message>
    <message>
        <source>F&amp;ormat:</source>
        <translation>&amp;Format:</translation>
    </message>
    <message>
        <source>Leave &amp;blank:</source>
        <translation>&amp;Leer lassen:</translation>
    </message>
    <message>
        <source>The first step</source>
        <translation>Der erste Schritt</translation>
    </message>
    <message>
        <source>The last step</source>
        <translation>Der letzte Schritt</translation>
    </message>
    <message>
        <source>%1, steps %2 to %3</source>
        <translation>%1, Schritte %2 bis %3</translation>
    </message>
    <message>
        <source>step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>in</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>out</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>Add a line for the &amp;name</source>
        <translation>Zeile für den &amp;Namen</translation>
    </message>
    <message>
        <source>Write an &amp;answer sheet beside it</source>
        <translation>Zusätzlich ein L&amp;ösungsblatt erstellen</translation>
    </message>
    <message>
        <source>&amp;Instruction:</source>
        <translation>Arbe&amp;itsauftrag:</translation>
    </message>
    <message>
        <source>Continue the table: fill in the pointer, the cells and the output.</source>
        <translation>Setzen Sie die Tabelle fort: Tragen Sie Zeiger, Zellen und Ausgabe ein.</translation>
    </message>
    <message>
        <source>Fill in the cells and the output after each step.</source>
        <translation>Tragen Sie für jeden Schritt die Zellen und die Ausgabe ein.</translation>
    </message>
    <message>
        <source>Fill in the pointer, the cells and the output after each step.</source>
        <translation>Tragen Sie für jeden Schritt Zeiger, Zellen und Ausgabe ein.</translation>
    </message>
    <message>
        <source>-answers</source>
        <extracomment>Added to a file&apos;s name</extracomment>
        <translation>-lösung</translation>
    </message>
    <message>
        <source>Answers: %1, steps %2 to %3</source>
        <translation>Lösung: %1, Schritte %2 bis %3</translation>
    </message>
    <message>
        <source>That cell&apos;s value stands in parentheses.</source>
        <translation>Ihr Wert steht in Klammern.</translation>
    </message>
    <message>
        <source>That cell&apos;s value is underlined.</source>
        <translation>Ihr Wert ist unterstrichen.</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Each row shows the machine after its command. “ptr” is the cell that the pointer is on.</source>
        <translation>Jede Zeile zeigt die Maschine nach ihrem Befehl. „ptr“ ist die Zelle, auf der der Zeiger steht.</translation>
    </message>
    <message>
        <source>“in” is the number that was read, and “out” the character that was written.</source>
        <translation>„ein“ ist die gelesene Zahl, „aus“ das ausgegebene Zeichen.</translation>
    </message>
    <message>
        <source>Fo&amp;ld loops and rows of equal commands</source>
        <translation>Sch&amp;leifen und Folgen gleicher Befehle zusammenfassen</translation>
    </message>
    <message>
        <source>“[…] ×3” is a whole loop of 3 rounds, “…] #2” a loop&apos;s second round, and “+ ×5” five equal commands.</source>
        <translation>„[…] ×3“ steht für eine ganze Schleife mit 3 Durchläufen, „…] #2“ für den zweiten Durchlauf einer Schleife und „+ ×5“ für fünf gleiche Befehle.</translation>
    </message>
    <message>
        <source>The handout was not written, because its %1 rows reach only to step %2</source>
        <translation>Das Arbeitsblatt wurde nicht erstellt, weil seine %1 Zeilen nur bis Schritt %2 reichen</translation>
    </message>
    <message>
        <source>Where the command is blank, work out which one comes next.</source>
        <translation>Wo der Befehl fehlt, bestimmen Sie selbst, welcher als Nächstes ausgeführt wird.</translation>
    </message>
    <message>
        <source>The input is: %1.</source>
        <translation>Die Eingabe lautet: %1.</translation>
    </message>
</context>
<context>
    <name>tapedeck::Idiom</name>
    <message>
        <source>the next cell must hold zero</source>
        <extracomment>No comment of an idiom may hold a digit or any of + - &lt; &gt; [ ] . , { } # ! ? % ( ) /</extracomment>
        <translation>die nächste Zelle muss null enthalten</translation>
    </message>
    <message>
        <source>Clear a Cell</source>
        <translation>Zelle löschen</translation>
    </message>
    <message>
        <source>count this cell down to zero</source>
        <translation>diese Zelle bis null herunterzählen</translation>
    </message>
    <message>
        <source>Move a Value</source>
        <translation>Wert verschieben</translation>
    </message>
    <message>
        <source>add this cell to the next one and leave zero here</source>
        <translation>diese Zelle zur nächsten addieren; hier bleibt null</translation>
    </message>
    <message>
        <source>Copy a Value</source>
        <translation>Wert kopieren</translation>
    </message>
    <message>
        <source>copy this cell to the next one; the next two cells must hold zero</source>
        <translation>diese Zelle in die nächste kopieren; die nächsten beiden Zellen müssen null enthalten</translation>
    </message>
    <message>
        <source>move the value into both</source>
        <translation>den Wert in beide verschieben</translation>
    </message>
    <message>
        <source>move one of them back</source>
        <translation>einen davon zurückholen</translation>
    </message>
    <message>
        <source>If</source>
        <translation>Wenn</translation>
    </message>
    <message>
        <source>if this cell is not zero</source>
        <translation>wenn diese Zelle nicht null ist</translation>
    </message>
    <message>
        <source>back on that cell: clear it so that the loop ends</source>
        <translation>wieder auf dieser Zelle: sie löschen und so die Schleife beenden</translation>
    </message>
    <message>
        <source>If-Else</source>
        <translation>Wenn-Sonst</translation>
    </message>
    <message>
        <source>set a flag</source>
        <translation>einen Merker setzen</translation>
    </message>
    <message>
        <source>back on that cell: clear it and the flag</source>
        <translation>wieder auf dieser Zelle: sie und den Merker löschen</translation>
    </message>
    <message>
        <source>otherwise the flag is still set</source>
        <translation>sonst ist der Merker noch gesetzt</translation>
    </message>
    <message>
        <source>back on that cell: leave by the cleared flag</source>
        <translation>wieder auf dieser Zelle: die Schleife am gelöschten Merker verlassen</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Gleichheit</translation>
    </message>
    <message>
        <source>compare this cell with the next one; the two cells after them must hold zero</source>
        <translation>diese Zelle mit der nächsten vergleichen; die beiden Zellen dahinter müssen null enthalten</translation>
    </message>
    <message>
        <source>count the first down</source>
        <translation>die erste herunterzählen</translation>
    </message>
    <message>
        <source>and the second too if it is not zero</source>
        <translation>und auch die zweite; sie darf dazu nicht null sein</translation>
    </message>
    <message>
        <source>otherwise they differ: leave one in the second and stop</source>
        <translation>sonst sind sie verschieden: die zweite auf eins setzen und aufhören</translation>
    </message>
    <message>
        <source>this cell becomes one if nothing is left of the second and else zero</source>
        <translation>ist die zweite nun null: diese Zelle wird eins; sonst bleibt sie null</translation>
    </message>
    <message>
        <source>Print a Number</source>
        <translation>Zahl ausgeben</translation>
    </message>
    <message>
        <source>print this cell in decimal; to its right five cells and one for each digit must hold zero</source>
        <translation>diese Zelle dezimal ausgeben; rechts von ihr müssen fünf Zellen und eine weitere je Ziffer null enthalten</translation>
    </message>
    <message>
        <source>work on a copy</source>
        <translation>mit einer Kopie arbeiten</translation>
    </message>
    <message>
        <source>for each digit from the last</source>
        <translation>für jede Ziffer von hinten nach vorn</translation>
    </message>
    <message>
        <source>divide by ten: count down from ten</source>
        <translation>durch zehn teilen: von zehn herunterzählen</translation>
    </message>
    <message>
        <source>at zero start again and raise the quotient</source>
        <translation>bei null neu beginnen und den Quotienten erhöhen</translation>
    </message>
    <message>
        <source>keep the remainder plus one</source>
        <translation>den Rest plus eins aufbewahren</translation>
    </message>
    <message>
        <source>go on with the quotient unless it is zero</source>
        <translation>mit dem Quotienten fortfahren; bei null aufhören</translation>
    </message>
    <message>
        <source>print the digits from the first and clear them</source>
        <translation>die Ziffern von vorn ausgeben und löschen</translation>
    </message>
</context>
<context>
    <name>tapedeck::InputChips</name>
    <message>
        <source>Input values</source>
        <translation>Eingabewerte</translation>
    </message>
    <message>
        <source>Read: %1. Next: %2</source>
        <translation>Gelesen: %1. Als Nächstes: %2</translation>
    </message>
</context>
<context>
    <name>tapedeck::InputLine</name>
    <message>
        <source>End input</source>
        <translation>Eingabe beenden</translation>
    </message>
    <message>
        <source>The program reads the end of its input (Ctrl+D)</source>
        <translation>Meldet dem Programm das Ende der Eingabe (Strg+D)</translation>
    </message>
    <message>
        <source>Input for the program</source>
        <translation>Eingabe für das Programm</translation>
    </message>
    <message>
        <source>Type the input here, then Enter</source>
        <translation>Eingabe, dann ↵</translation>
    </message>
    <message>
        <source>More input</source>
        <translation>Weitere Eingabe</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Enter sends the line. Up and Down bring back earlier ones</source>
        <translation>Die Eingabetaste sendet die Zeile. Mit den Pfeiltasten nach oben und unten holen Sie frühere Zeilen zurück</translation>
    </message>
    <message>
        <source>Other input from this step on</source>
        <translation>Andere Eingabe ab diesem Schritt</translation>
    </message>
</context>
<context>
    <name>tapedeck::InputPanel</name>
    <message>
        <source>Input</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Datei…</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Zyklisch</translation>
    </message>
    <message>
        <source>Start the input again when it is used up</source>
        <translation>Beginnt die Eingabe von vorn, wenn sie aufgebraucht ist</translation>
    </message>
    <message>
        <source>What happens when this input is used up</source>
        <translation>Was geschieht, wenn diese Eingabe aufgebraucht ist</translation>
    </message>
    <message>
        <source>Ask in the Console</source>
        <translation>In der Ausgabe nachfragen</translation>
    </message>
    <message>
        <source>End of Input</source>
        <translation>Ende der Eingabe</translation>
    </message>
    <message>
        <source>Input File</source>
        <translation>Eingabedatei</translation>
    </message>
    <message>
        <source>%1 (%2 values)</source>
        <translation>%1 (%2 Werte)</translation>
    </message>
    <message>
        <source>Stored input</source>
        <translation>Gespeicherte Eingabe</translation>
    </message>
    <message>
        <source>From the program&apos;s own list</source>
        <translation>Aus der Liste des Programms</translation>
    </message>
    <message>
        <source>From the program&apos;s ! section</source>
        <translation>Aus dem !-Abschnitt des Programms</translation>
    </message>
    <message>
        <source>Text for the program to read</source>
        <translation>Text, den das Programm einliest</translation>
    </message>
    <message>
        <source>Numbers, such as 3 4 20</source>
        <translation>Zahlen, etwa 3 4 20</translation>
    </message>
    <message>
        <source>%1 read; %2 repeat</source>
        <translation>%1 gelesen; %2 wiederholen sich</translation>
    </message>
    <message>
        <source>%1 of %2 read</source>
        <translation>%1 von %2 gelesen</translation>
    </message>
    <message>
        <source>then: ask in the console</source>
        <translation>danach: nachfragen</translation>
    </message>
    <message>
        <source>then: end of input</source>
        <translation>danach: Ende der Eingabe</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Bytes, such as ff 00 1b</source>
        <translation>Bytes, etwa ff 00 1b</translation>
    </message>
    <message>
        <source>Give the input as characters</source>
        <translation>Eingabe als Zeichen angeben</translation>
    </message>
    <message>
        <source>Give the input as decimal numbers</source>
        <translation>Eingabe als Dezimalzahlen angeben</translation>
    </message>
    <message>
        <source>Give the input as hexadecimal bytes</source>
        <translation>Eingabe als hexadezimale Bytes angeben</translation>
    </message>
    <message>
        <source>Take the input from a file</source>
        <translation>Eingabe aus einer Datei lesen</translation>
    </message>
    <message>
        <source>The values left of the bar have been read, and those right of it come next</source>
        <translation>Die Werte links vom Strich sind gelesen, die rechts davon folgen</translation>
    </message>
</context>
<context>
    <name>tapedeck::Layouts</name>
    <message>
        <source>The Debug layout has more room for this output.</source>
        <translation>Die Anordnung „Debuggen“ bietet mehr Platz für diese Ausgabe.</translation>
    </message>
    <message>
        <source>Switch to It</source>
        <translation>Umschalten</translation>
    </message>
</context>
<context>
    <name>tapedeck::Lesson</name>
    <message>
        <source>%1 is not there</source>
        <translation>%1 ist nicht vorhanden</translation>
    </message>
    <message>
        <source>This program answers an exercise that cannot be opened: %1. Learn &gt; Check This Program against an Exercise lets you choose it again.</source>
        <translation>Dieses Programm gehört zu einer Aufgabe, die sich nicht öffnen lässt: %1. Unter Lernen &gt; Dieses Programm mit einer Aufgabe prüfen können Sie sie neu auswählen.</translation>
    </message>
    <message>
        <source>Run the program to its end first. The case then expects the output of that run.</source>
        <translation>Führen Sie das Programm zuerst bis zum Ende aus. Der Testfall erwartet dann die Ausgabe dieses Laufs.</translation>
    </message>
    <message>
        <source>This output is too long to be kept here. Save it beside the program, with the ending .out.</source>
        <translation>Diese Ausgabe ist dafür zu lang. Speichern Sie sie neben dem Programm, mit der Endung .out.</translation>
    </message>
    <message>
        <source>A program can have at most %1 cases.</source>
        <translation>Ein Programm kann höchstens %1 Testfälle haben.</translation>
    </message>
</context>
<context>
    <name>tapedeck::LessonPanel</name>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Debug case</source>
        <translation>Testfall debuggen</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>Nächste Lektion</translation>
    </message>
    <message>
        <source>Run the program on every case (Ctrl+Return)</source>
        <translation>Führt das Programm mit allen Testfällen aus (Strg+Eingabetaste)</translation>
    </message>
    <message>
        <source>Run with this case&apos;s input and machine, up to where it goes wrong</source>
        <translation>Führt das Programm mit Eingabe und Maschine dieses Testfalls bis zur fehlerhaften Stelle aus</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Testfall</translation>
    </message>
    <message>
        <source>Show a &amp;Hint</source>
        <translation>&amp;Tipp anzeigen</translation>
    </message>
    <message>
        <source>Show a Model &amp;Answer</source>
        <translation>&amp;Musterlösung anzeigen</translation>
    </message>
    <message>
        <source>&amp;Start Over</source>
        <translation>&amp;Von vorn beginnen</translation>
    </message>
    <message>
        <source>Hint:</source>
        <translation>Tipp:</translation>
    </message>
    <message>
        <source>A model answer:</source>
        <translation>Eine Musterlösung:</translation>
    </message>
    <message>
        <source>Passed.</source>
        <translation>Bestanden.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>This one passes.</source>
        <translation>Dieser Testfall ist bestanden.</translation>
    </message>
    <message>
        <source>Before your edit:</source>
        <translation>Vor Ihrer Änderung:</translation>
    </message>
    <message>
        <source>Hand in %1, from the folder %2.</source>
        <translation>Geben Sie %1 aus dem Ordner %2 ab.</translation>
    </message>
    <message>
        <source>Save your answer with Ctrl+S, and hand in %1.</source>
        <translation>Speichern Sie Ihre Lösung mit Strg+S und geben Sie %1 ab.</translation>
    </message>
    <message>
        <source>Save your changes with Ctrl+S, and hand in %1.</source>
        <translation>Speichern Sie Ihre Änderungen mit Strg+S und geben Sie %1 ab.</translation>
    </message>
    <message>
        <source>Check runs the program on its own cases. Debug &gt; Keep Input and Output as a Case makes one of a finished run. NAME.out and NAME.in beside the program are one too.</source>
        <translation>„Prüfen“ führt das Programm mit seinen eigenen Testfällen aus. Debuggen &gt; Ein- und Ausgabe als Testfall behalten macht aus einem beendeten Lauf einen Testfall. Auch NAME.out und NAME.in neben dem Programm gelten als einer.</translation>
    </message>
    <message>
        <source>remove</source>
        <translation>entfernen</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Choose a case to see how it went</source>
        <translation>Wählen Sie einen Testfall, um sein Ergebnis zu sehen</translation>
    </message>
    <message>
        <source>Open the next lesson. Your answer is kept</source>
        <translation>Öffnet die nächste Lektion. Ihre Lösung bleibt gespeichert</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Hide the result, to make room for the text</source>
        <translation>Blendet das Ergebnis aus und schafft Platz für den Text</translation>
    </message>
    <message>
        <source>Hints</source>
        <translation>Tipps</translation>
    </message>
    <message>
        <source>A hint, a model answer, or the program that you began with</source>
        <translation>Ein Tipp, die Musterlösung oder das vorgegebene Programm</translation>
    </message>
    <message>
        <source>Keep as a Case</source>
        <translation>Als Testfall behalten</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Remove “%1”?</source>
        <translation>„%1“ entfernen?</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Testfälle</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>tapedeck::ListView</name>
    <message>
        <source>This field holds at most %L1 characters. The rest was left out.</source>
        <translation>Dieses Feld fasst höchstens %L1 Zeichen. Der Rest wurde nicht übernommen.</translation>
    </message>
</context>
<context>
    <name>tapedeck::LoopsModel</name>
    <message>
        <source>%L1%</source>
        <translation>%L1 %</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Schleife</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Durchläufe</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Own</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Inner loops are indented. Left and Right fold and unfold them</source>
        <translation>Innere Schleifen sind eingerückt. Die Pfeiltasten nach links und rechts klappen sie ein und aus</translation>
    </message>
    <message>
        <source>Line and column</source>
        <translation>Zeile und Spalte</translation>
    </message>
    <message>
        <source>The round that the run is in</source>
        <translation>Der Durchlauf, in dem sich der Lauf befindet</translation>
    </message>
    <message>
        <source>All rounds that have been completed</source>
        <translation>Alle abgeschlossenen Durchläufe</translation>
    </message>
    <message>
        <source>Its share of the steps, with its inner loops</source>
        <translation>Ihr Anteil an den Schritten, mit inneren Schleifen</translation>
    </message>
    <message>
        <source>Its share of the steps, without its inner loops</source>
        <translation>Ihr Anteil an den Schritten, ohne innere Schleifen</translation>
    </message>
</context>
<context>
    <name>tapedeck::LoopsPanel</name>
    <message>
        <source>Loops</source>
        <translation>Schleifen</translation>
    </message>
    <message>
        <source>Hottest</source>
        <translation>Teuerste</translation>
    </message>
    <message>
        <source>List the hundred loops with the most steps of their own</source>
        <translation>Die hundert Schleifen mit den meisten eigenen Schritten auflisten</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Zählen</translation>
    </message>
    <message>
        <source>Count up to the present step, and shade the program by the counts (Ctrl+Shift+O)</source>
        <translation>Bis zum aktuellen Schritt zählen und das Programm nach Häufigkeit einfärben (Strg+Umschalt+O)</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Take the shading off the program</source>
        <translation>Einfärbung des Programms entfernen</translation>
    </message>
    <message>
        <source>The loops show once the program has no errors.</source>
        <translation>Die Schleifen erscheinen, sobald das Programm fehlerfrei ist.</translation>
    </message>
    <message>
        <source>The program has no loops.</source>
        <translation>Das Programm enthält keine Schleifen.</translation>
    </message>
    <message>
        <source>Run the program to see where its steps go.</source>
        <translation>Führen Sie das Programm aus, um zu sehen, wie sich die Schritte verteilen.</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Wird gezählt …</translation>
    </message>
    <message>
        <source>Press Count to see where the steps went.</source>
        <translation>Klicken Sie auf „Zählen“, um zu sehen, wie sich die Schritte verteilen.</translation>
    </message>
    <message>
        <source>Counted up to step %1.</source>
        <translation>Gezählt bis Schritt %1.</translation>
    </message>
    <message>
        <source>Counted up to step %1, not the present one.</source>
        <translation>Gezählt bis Schritt %1, nicht bis zum aktuellen.</translation>
    </message>
</context>
<context>
    <name>tapedeck::MachineDialog</name>
    <message>
        <source>Machine Settings</source>
        <translation>Maschineneinstellungen</translation>
    </message>
    <message>
        <source>&amp;Profile:</source>
        <translation>&amp;Profil:</translation>
    </message>
    <message>
        <source>&amp;Cells:</source>
        <translation>&amp;Zellen:</translation>
    </message>
    <message>
        <source>7 bits: 0 to 127</source>
        <translation>7 Bit: 0 bis 127</translation>
    </message>
    <message>
        <source>8 bits: 0 to 255</source>
        <translation>8 Bit: 0 bis 255</translation>
    </message>
    <message>
        <source>16 bits: 0 to 65,535</source>
        <translation>16 Bit: 0 bis 65.535</translation>
    </message>
    <message>
        <source>32 bits: 0 to 4,294,967,295</source>
        <translation>32 Bit: 0 bis 4.294.967.295</translation>
    </message>
    <message>
        <source>Unbounded, with a sign</source>
        <translation>Unbegrenzt, mit Vorzeichen</translation>
    </message>
    <message>
        <source>&amp;Overflow:</source>
        <translation>Übe&amp;rlauf:</translation>
    </message>
    <message>
        <source>Wraps around</source>
        <translation>Rechnet modulo</translation>
    </message>
    <message>
        <source>Is a fault</source>
        <translation>Führt zu einem Fehler</translation>
    </message>
    <message>
        <source>&amp;Tape edge:</source>
        <translation>&amp;Bandende:</translation>
    </message>
    <message>
        <source>The tape grows both ways</source>
        <translation>Das Band wächst nach beiden Seiten</translation>
    </message>
    <message>
        <source>The tape is a ring</source>
        <translation>Das Band ist ein Ring</translation>
    </message>
    <message>
        <source>Tape &amp;size:</source>
        <translation>Band&amp;länge:</translation>
    </message>
    <message>
        <source>From the BF2 header</source>
        <translation>Aus dem BF2-Kopf</translation>
    </message>
    <message>
        <source>&amp;End of input:</source>
        <translation>&amp;Ende der Eingabe:</translation>
    </message>
    <message>
        <source>Stores 0</source>
        <translation>Zelle wird 0</translation>
    </message>
    <message>
        <source>Leaves the cell unchanged</source>
        <translation>Zelle bleibt unverändert</translation>
    </message>
    <message>
        <source>Stores −1</source>
        <translation>Zelle wird −1</translation>
    </message>
    <message>
        <source>&amp;Line ends:</source>
        <translation>Ze&amp;ilenenden:</translation>
    </message>
    <message>
        <source>Stay as they are</source>
        <translation>Bleiben unverändert</translation>
    </message>
    <message>
        <source>The program sees LF</source>
        <translation>Das Programm erhält LF</translation>
    </message>
    <message>
        <source>The program sees CRLF</source>
        <translation>Das Programm erhält CRLF</translation>
    </message>
    <message>
        <source>Step l&amp;imit:</source>
        <translation>&amp;Schrittgrenze:</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Starting &amp;values:</source>
        <translation>Anfangs&amp;werte:</translation>
    </message>
    <message>
        <source>All 0. For example: 6 2 9</source>
        <translation>Alle 0. Zum Beispiel: 6 2 9</translation>
    </message>
    <message>
        <source>Starting pointe&amp;r:</source>
        <translation>Anfangsposition des Zei&amp;gers:</translation>
    </message>
    <message>
        <source>S&amp;yntax:</source>
        <translation>S&amp;yntax:</translation>
    </message>
    <message>
        <source>Input and output must be &amp;ASCII</source>
        <translation>Ein- und Ausgabe &amp;müssen ASCII sein</translation>
    </message>
    <message>
        <source>A line with only ! &amp;begins the input</source>
        <translation>Eine Zeile mit n&amp;ur ! leitet die Eingabe ein</translation>
    </message>
    <message>
        <source>&amp;Digits: 1 to 9 add that much</source>
        <translation>Zi&amp;ffern: 1 bis 9 addieren ihren Wert</translation>
    </message>
    <message>
        <source>&amp;Hash: # is a breakpoint</source>
        <translation>Raute: # ist ein &amp;Haltepunkt</translation>
    </message>
    <message>
        <source>Stac&amp;k: { pushes and } pops</source>
        <translation>S&amp;tapel: { legt ab, } entnimmt</translation>
    </message>
    <message>
        <source>Extensions:</source>
        <translation>Erweiterungen:</translation>
    </message>
    <message>
        <source>Co&amp;mments: // hides the rest of its line</source>
        <translation>K&amp;ommentare: // gilt bis zum Zeilenende</translation>
    </message>
    <message>
        <source>Ba&amp;ng: the first ! outside loops starts the input</source>
        <translation>Ausrufezeiche&amp;n: Das erste ! außerhalb von Schleifen leitet die Eingabe ein</translation>
    </message>
</context>
<context>
    <name>tapedeck::MachineText</name>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Classic</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>Ring</translation>
    </message>
    <message>
        <source>Portable</source>
        <translation>Portable</translation>
    </message>
    <message>
        <source>Liberal</source>
        <translation>Liberal</translation>
    </message>
    <message>
        <source>suits most programs</source>
        <translation>passt für die meisten Programme</translation>
    </message>
    <message>
        <source>30,000 cells, as in 1993</source>
        <translation>30.000 Zellen, wie 1993</translation>
    </message>
    <message>
        <source>the tape&apos;s ends are joined</source>
        <translation>die Bandenden sind verbunden</translation>
    </message>
    <message>
        <source>strict: faults where machines differ</source>
        <translation>streng: Fehler, wo Maschinen sich unterscheiden</translation>
    </message>
    <message>
        <source>cells hold numbers of any size</source>
        <translation>Zellen fassen beliebig große Zahlen</translation>
    </message>
    <message>
        <source>with a header and a list of numbers</source>
        <translation>mit Kopf und Zahlenliste</translation>
    </message>
    <message>
        <source>grows</source>
        <translation>wachsend</translation>
    </message>
    <message>
        <source>ring of %1</source>
        <translation>Ring mit %1 Zellen</translation>
    </message>
    <message>
        <source>%1 cells</source>
        <translation>%1 Zellen</translation>
    </message>
    <message>
        <source>EOF 0</source>
        <translation>EOF: 0</translation>
    </message>
    <message>
        <source>EOF keeps</source>
        <translation>EOF: unverändert</translation>
    </message>
    <message>
        <source>EOF −1</source>
        <translation>EOF: −1</translation>
    </message>
    <message>
        <source>EOF faults</source>
        <translation>EOF: Fehler</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>%1-bit</source>
        <translation>%1 Bit</translation>
    </message>
</context>
<context>
    <name>tapedeck::MainWindow</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
</context>
<context>
    <name>tapedeck::ManualPage</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
</context>
<context>
    <name>tapedeck::Marking</name>
    <message>
        <source>%1 is not there. Drop the class&apos;s zip or folder on the window to mark again</source>
        <translation>%1 ist nicht vorhanden. Ziehen Sie die Zip-Datei oder den Ordner mit den Abgaben auf das Fenster, um neu zu bewerten</translation>
    </message>
</context>
<context>
    <name>tapedeck::MarkingPanel</name>
    <message>
        <source>Class</source>
        <translation>Kurs</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Mark again</source>
        <translation>Neu bewerten</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Studierende</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Testfälle</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Testfall</translation>
    </message>
    <message>
        <source>Failed by</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>Most often</source>
        <translation>Am häufigsten</translation>
    </message>
    <message>
        <source>Marking %1 with %2…</source>
        <translation>%1 wird mit %2 bewertet…</translation>
    </message>
    <message>
        <source>Marking was cancelled.</source>
        <translation>Die Bewertung wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Those who fail “%1”. Students shows all again.</source>
        <translation>Angezeigt wird, wer „%1“ nicht besteht. „Studierende“ zeigt wieder alle.</translation>
    </message>
    <message>
        <source>%1: %2 of %3 pass every case. Mean: %4 of %5 points.</source>
        <translation>%1: %2 von %3 bestehen alle Testfälle. Durchschnitt: %4 von %5 Punkten.</translation>
    </message>
    <message>
        <source>Read the tasks and the submissions again. Your points and comments stay.</source>
        <translation>Aufgaben und Abgaben neu einlesen. Ihre Punkte und Kommentare bleiben erhalten.</translation>
    </message>
    <message>
        <source>Save this marking, with your points and comments (Ctrl+S in this panel)</source>
        <translation>Diese Bewertung mit Ihren Punkten und Kommentaren speichern (Strg+S in diesem Bereich)</translation>
    </message>
    <message>
        <source>Write the grades, Moodle&apos;s worksheet or the feedback files</source>
        <translation>Die Ergebnisse, Moodles Bewertungstabelle oder die Feedback-Dateien schreiben</translation>
    </message>
    <message>
        <source>List all students</source>
        <translation>Alle Studierenden auflisten</translation>
    </message>
    <message>
        <source>List the cases by how many fail them. A click on one shows who.</source>
        <translation>Die Testfälle danach auflisten, wie viele sie nicht bestehen. Ein Klick zeigt, wer.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Find a student by name, number or team. ! finds those who have changed since your correction.</source>
        <translation>Nach Name, Nummer oder Team suchen. ! findet die Abgaben, die sich seit Ihrer Korrektur geändert haben.</translation>
    </message>
    <message>
        <source>Students marked so far</source>
        <translation>Bisher bewertete Abgaben</translation>
    </message>
    <message>
        <source>Stop marking. What was there before stays.</source>
        <translation>Das Bewerten abbrechen. Der bisherige Stand bleibt erhalten.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Open an exercise or a sheet, and drop the zip or folder with the class&apos;s work on the window.</source>
        <translation>Öffnen Sie eine Aufgabe oder ein Übungsblatt und ziehen Sie die Zip-Datei oder den Ordner mit den Abgaben auf das Fenster.</translation>
    </message>
    <message>
        <source>Changed since your correction: %1.</source>
        <translation>Seit Ihrer Korrektur geändert: %1.</translation>
    </message>
</context>
<context>
    <name>tapedeck::Menus</name>
    <message>
        <source>&amp;Debug</source>
        <translation>Debu&amp;ggen</translation>
    </message>
    <message>
        <source>Toggle &amp;Breakpoint</source>
        <translation>&amp;Haltepunkt umschalten</translation>
    </message>
    <message>
        <source>Breakpoint with &amp;Condition…</source>
        <translation>Haltepunkt mit Be&amp;dingung…</translation>
    </message>
    <message>
        <source>&amp;Remove All Breakpoints and Watches</source>
        <translation>&amp;Alle Haltepunkte und Beobachtungen entfernen</translation>
    </message>
    <message>
        <source>&amp;Go to Cell…</source>
        <translation>&amp;Gehe zu Zelle…</translation>
    </message>
    <message>
        <source>Pr&amp;ofile up to This Step</source>
        <translation>&amp;Profil bis zu diesem Schritt</translation>
    </message>
    <message>
        <source>The line</source>
        <translation>Die Zeile</translation>
    </message>
    <message>
        <source>The column</source>
        <translation>Die Spalte</translation>
    </message>
    <message>
        <source>Go to Line</source>
        <translation>Gehe zu Zeile</translation>
    </message>
    <message>
        <source>Line, or line:column:</source>
        <translation>Zeile oder Zeile:Spalte:</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>Re&amp;do</source>
        <translation>Wieder&amp;herstellen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Auss&amp;chneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Weiters&amp;uchen</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Rückwär&amp;ts suchen</translation>
    </message>
    <message>
        <source>&amp;Replace…</source>
        <translation>&amp;Ersetzen…</translation>
    </message>
    <message>
        <source>&amp;Go to Line…</source>
        <translation>Gehe zu &amp;Zeile…</translation>
    </message>
    <message>
        <source>Go to &amp;Matching Bracket</source>
        <translation>Zur &amp;passenden Klammer</translation>
    </message>
    <message>
        <source>Fold or Unfold &amp;Loop</source>
        <translation>Sch&amp;leife ein- oder ausklappen</translation>
    </message>
    <message>
        <source>Unf&amp;old All</source>
        <translation>Alles ausklappe&amp;n</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Reopen with &amp;Encoding</source>
        <translation>Mit &amp;Kodierung neu öffnen</translation>
    </message>
    <message>
        <source>Convert to &amp;UTF-8</source>
        <translation>&amp;In UTF-8 umwandeln</translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation>&amp;Tab schließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About Tapedeck</source>
        <translation>Ü&amp;ber Tapedeck</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Lernen</translation>
    </message>
    <message>
        <source>&amp;Start Page: Lessons and Examples</source>
        <translation>&amp;Startseite: Lektionen und Beispiele</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referenz</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>&amp;Präsentation</translation>
    </message>
    <message>
        <source>In a presentation: forwards</source>
        <translation>In der Präsentation: vorwärts</translation>
    </message>
    <message>
        <source>In a presentation: back</source>
        <translation>In der Präsentation: zurück</translation>
    </message>
    <message>
        <source>In a presentation: leave</source>
        <translation>In der Präsentation: beenden</translation>
    </message>
    <message>
        <source>Pre&amp;dict Each Step</source>
        <translation>Jeden Schritt &amp;vorhersagen</translation>
    </message>
    <message>
        <source>Check This Program &amp;against an Exercise…</source>
        <translation>&amp;Dieses Programm mit einer Aufgabe prüfen…</translation>
    </message>
    <message>
        <source>Make an &amp;Exercise from This Program…</source>
        <translation>Aufgabe aus diesem Programm &amp;erstellen…</translation>
    </message>
    <message>
        <source>Export the Trace as a &amp;Handout…</source>
        <translation>Protokoll als Arbeits&amp;blatt exportieren…</translation>
    </message>
    <message>
        <source>&amp;Machine</source>
        <translation>&amp;Maschine</translation>
    </message>
    <message>
        <source>&amp;Settings…</source>
        <translation>&amp;Einstellungen…</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Ausführen</translation>
    </message>
    <message>
        <source>&amp;Run or Continue</source>
        <translation>Ausführen oder &amp;fortsetzen</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>An&amp;halten</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>R&amp;estart</source>
        <translation>&amp;Neustart</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <translation>&amp;Einzelschritt</translation>
    </message>
    <message>
        <source>Step &amp;Over</source>
        <translation>Übers&amp;pringen</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Step O&amp;ut</source>
        <translation>Schleife &amp;verlassen</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Verlassen</translation>
    </message>
    <message>
        <source>Run to &amp;Cursor</source>
        <translation>Bis zum &amp;Cursor ausführen</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>Schritt &amp;zurück</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Schritt zurück</translation>
    </message>
    <message>
        <source>Step Bac&amp;k Over</source>
        <translation>Rüc&amp;kwärts überspringen</translation>
    </message>
    <message>
        <source>Re&amp;verse Continue</source>
        <translation>&amp;Rückwärts fortsetzen</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Rückwärts</translation>
    </message>
    <message>
        <source>&amp;Go to Step…</source>
        <translation>&amp;Gehe zu Schritt…</translation>
    </message>
    <message>
        <source>Go to Step</source>
        <translation>Gehe zu Schritt</translation>
    </message>
    <message>
        <source>Step:</source>
        <translation>Schritt:</translation>
    </message>
    <message>
        <source>The step</source>
        <translation>Der Schritt</translation>
    </message>
    <message>
        <source>&amp;Animate</source>
        <translation>&amp;Animieren</translation>
    </message>
    <message>
        <source>Animate Back&amp;wards</source>
        <translation>Rück&amp;wärts animieren</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>Das Ergebnis</translation>
    </message>
    <message>
        <source>Generate a Program</source>
        <translation>Programm erzeugen</translation>
    </message>
    <message>
        <source>Take a &amp;File&apos;s Bytes Instead…</source>
        <translation>Stattdessen die Bytes einer &amp;Datei nehmen…</translation>
    </message>
    <message>
        <source>&amp;Text:</source>
        <translation>&amp;Text:</translation>
    </message>
    <message>
        <source>The program is made for the current machine, and opens in a new tab.</source>
        <translation>Das Programm wird für die aktuelle Maschine erzeugt und öffnet sich in einem neuen Tab.</translation>
    </message>
    <message>
        <source>generated</source>
        <translation>erzeugt</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Formatieren</translation>
    </message>
    <message>
        <source>C&amp;onvert to Brainfuck</source>
        <translation>In Brainfuck &amp;umwandeln</translation>
    </message>
    <message>
        <source>C&amp;onvert to Ook!</source>
        <translation>In Ook! &amp;umwandeln</translation>
    </message>
    <message>
        <source>&amp;Generate a Program That Prints a Text…</source>
        <translation>Programm &amp;erzeugen, das einen Text ausgibt…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>A&amp;nsicht</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Anordnung zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Next Tab</source>
        <translation>&amp;Nächster Tab</translation>
    </message>
    <message>
        <source>Pre&amp;vious Tab</source>
        <translation>&amp;Voriger Tab</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Verg&amp;rößern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Normal &amp;Size</source>
        <translation>N&amp;ormale Größe</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie im &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Motion</source>
        <translation>&amp;Übergänge animieren</translation>
    </message>
    <message>
        <source>Break on O&amp;utput…</source>
        <translation>Bei A&amp;usgabe anhalten…</translation>
    </message>
    <message>
        <source>Wh&amp;y Is This Value Here?</source>
        <translation>Waru&amp;m steht hier dieser Wert?</translation>
    </message>
    <message>
        <source>&amp;Dim Code That Has Not Run</source>
        <translation>Nicht ausgeführten &amp;Code ausgrauen</translation>
    </message>
    <message>
        <source>Apply the &amp;Hint&apos;s Fix</source>
        <translation>Vorgeschlagene Korrektur an&amp;wenden</translation>
    </message>
    <message>
        <source>Previe&amp;w the Tape at the Cursor</source>
        <translation>Vorschau des &amp;Bands am Cursor</translation>
    </message>
    <message>
        <source>Preview the Next Round</source>
        <translation>Vorschau des nächsten Durchlaufs</translation>
    </message>
    <message>
        <source>Preview the Previous Round</source>
        <translation>Vorschau des vorigen Durchlaufs</translation>
    </message>
    <message>
        <source>Tapedeck %1, a visual debugger for Brainfuck.

It is built with Qt, KSyntaxHighlighting, asmjit, GMP, libvterm, libarchive and libedit.</source>
        <translation>Tapedeck %1, ein visueller Debugger für Brainfuck.

Erstellt mit Qt, KSyntaxHighlighting, asmjit, GMP, libvterm, libarchive und libedit.</translation>
    </message>
    <message>
        <source>Ma&amp;ximise or Restore Panel</source>
        <translation>Bereich ma&amp;ximieren oder wiederherstellen</translation>
    </message>
    <message>
        <source>La&amp;yout</source>
        <translation>&amp;Anordnung</translation>
    </message>
    <message>
        <source>My &amp;Own Layout</source>
        <translation>&amp;Eigene</translation>
    </message>
    <message>
        <source>&amp;Learn Layout</source>
        <translation>&amp;Lernen</translation>
    </message>
    <message>
        <source>&amp;Debug Layout</source>
        <translation>&amp;Debuggen</translation>
    </message>
    <message>
        <source>T&amp;ape</source>
        <translation>Ban&amp;d</translation>
    </message>
    <message>
        <source>O&amp;utput</source>
        <translation>A&amp;usgabe</translation>
    </message>
    <message>
        <source>&amp;Fold the Trace</source>
        <translation>Pro&amp;tokoll zusammenfassen</translation>
    </message>
    <message>
        <source>Ed&amp;it an Exercise…</source>
        <translation>Au&amp;fgabe bearbeiten…</translation>
    </message>
    <message>
        <source>Mark a Class&apos;s &amp;Zip…</source>
        <translation>Abgaben aus &amp;Zip-Datei bewerten…</translation>
    </message>
    <message>
        <source>The Class&apos;s Work</source>
        <translation>Die Abgaben des Kurses</translation>
    </message>
    <message>
        <source>Mark a Class&apos;s &amp;Folder…</source>
        <translation>Abgaben aus &amp;Ordner bewerten…</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Wird umgewandelt</translation>
    </message>
    <message>
        <source>Generating a program</source>
        <translation>Programm wird erzeugt</translation>
    </message>
    <message>
        <source>Formatting</source>
        <translation>Wird formatiert</translation>
    </message>
    <message>
        <source>Minifying</source>
        <translation>Wird minimiert</translation>
    </message>
    <message>
        <source>Command &amp;Palette…</source>
        <translation>Befehls&amp;palette…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>A Clicker Takes a &amp;Row of Equal Commands at Once</source>
        <translation>Presenter: &amp;Gleiche Befehle als ein Schritt</translation>
    </message>
    <message>
        <source>Minify</source>
        <translation>Minimieren</translation>
    </message>
    <message>
        <source>Also &amp;drop the commands that do nothing</source>
        <translation>Auch &amp;wirkungslose Befehle entfernen</translation>
    </message>
    <message>
        <source>Only the commands are kept. Undo brings the comments back.</source>
        <translation>Nur die Befehle bleiben erhalten. „Rückgängig“ stellt die Kommentare wieder her.</translation>
    </message>
    <message>
        <source>&amp;Minify…</source>
        <translation>&amp;Minimieren…</translation>
    </message>
    <message>
        <source>&amp;Translate</source>
        <translation>Über&amp;setzen</translation>
    </message>
    <message>
        <source>&amp;Panel</source>
        <translation>&amp;Bereich</translation>
    </message>
    <message>
        <source>Editor</source>
        <translation>Editor</translation>
    </message>
    <message>
        <source>Close the Panel</source>
        <translation>Bereich schließen</translation>
    </message>
    <message>
        <source>Wh&amp;ole Program</source>
        <translation>&amp;Ganzes Programm</translation>
    </message>
    <message>
        <source>&amp;Keep Input and Output as a Case…</source>
        <translation>E&amp;in- und Ausgabe als Testfall behalten…</translation>
    </message>
    <message>
        <source>Indent Lines</source>
        <translation>Zeilen einrücken</translation>
    </message>
    <message>
        <source>Unindent Lines</source>
        <translation>Einrückung verringern</translation>
    </message>
    <message>
        <source>Duplicate Lines</source>
        <translation>Zeilen duplizieren</translation>
    </message>
    <message>
        <source>Move Lines Up</source>
        <translation>Zeilen nach oben verschieben</translation>
    </message>
    <message>
        <source>Move Lines Down</source>
        <translation>Zeilen nach unten verschieben</translation>
    </message>
    <message>
        <source>Delete Lines</source>
        <translation>Zeilen löschen</translation>
    </message>
    <message>
        <source>I&amp;nsert an Idiom</source>
        <translation>&amp;Muster einfügen</translation>
    </message>
    <message>
        <source>&amp;Check on All Cases</source>
        <translation>Mit allen &amp;Testfällen prüfen</translation>
    </message>
    <message>
        <source>Make or &amp;Open a Sheet…</source>
        <translation>Übungsblatt &amp;anlegen oder öffnen…</translation>
    </message>
    <message>
        <source>The Sheet&apos;s Folder, or a New Folder for One</source>
        <translation>Der Ordner des Übungsblatts oder ein neuer Ordner dafür</translation>
    </message>
</context>
<context>
    <name>tapedeck::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>tapedeck::OpenSheet</name>
    <message>
        <source>The sheet cannot be read. %1.</source>
        <translation>Das Übungsblatt lässt sich nicht lesen. %1.</translation>
    </message>
</context>
<context>
    <name>tapedeck::Palette</name>
    <message>
        <source>Type what you are looking for: an action, a panel, a lesson or an example</source>
        <translation>Suchen Sie nach einer Aktion, einem Bereich, einer Lektion oder einem Beispiel</translation>
    </message>
    <message>
        <source>Command Palette</source>
        <translation>Befehlspalette</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Nothing has all of these words.</source>
        <translation>Kein Eintrag enthält alle diese Wörter.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>That cannot be done at the moment.</source>
        <translation>Das ist im Moment nicht möglich.</translation>
    </message>
</context>
<context>
    <name>tapedeck::PicturePanel</name>
    <message>
        <source>Tape over time</source>
        <translation>Bandverlauf</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Whole run</source>
        <translation>Ganzer Lauf</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Show fewer steps (+)</source>
        <translation>Weniger Schritte anzeigen (+)</translation>
    </message>
    <message>
        <source>Show more steps (−)</source>
        <translation>Mehr Schritte anzeigen (−)</translation>
    </message>
    <message>
        <source>Show all steps (0)</source>
        <translation>Alle Schritte anzeigen (0)</translation>
    </message>
    <message>
        <source>Save the picture as a PNG file</source>
        <translation>Bild als PNG-Datei speichern</translation>
    </message>
</context>
<context>
    <name>tapedeck::PictureView</name>
    <message>
        <source>Steps %1 to %2</source>
        <translation>Schritte %1 bis %2</translation>
    </message>
    <message>
        <source>Step %1: cell %2 holds %3.
Click to go there. The wheel zooms, and dragging scrolls.</source>
        <translation>Schritt %1: Zelle %2 enthält %3.
Ein Klick führt dorthin. Das Mausrad zoomt, Ziehen verschiebt.</translation>
    </message>
    <message>
        <source>A run shows here as a picture, with cells across and steps down.</source>
        <translation>Ein Lauf erscheint hier als Bild: die Zellen nebeneinander, die Schritte von oben nach unten.</translation>
    </message>
    <message>
        <source>The picture is drawn while the run is paused.</source>
        <translation>Das Bild wird gezeichnet, während der Lauf angehalten ist.</translation>
    </message>
    <message>
        <source>Drawing was interrupted. Press “Whole run” to draw again.</source>
        <translation>Das Zeichnen wurde unterbrochen. „Ganzer Lauf“ zeichnet neu.</translation>
    </message>
</context>
<context>
    <name>tapedeck::Presentation</name>
    <message>
        <source>step %1</source>
        <translation>Schritt %1</translation>
    </message>
</context>
<context>
    <name>tapedeck::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Replace the look-alikes with commands</source>
        <translation>Ähnlich aussehende Zeichen durch Befehle ersetzen</translation>
    </message>
    <message>
        <source>No errors and no warnings.</source>
        <translation>Keine Fehler und keine Warnungen.</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>Hint: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>Dashes and other signs from a word processor become the commands that they resemble</source>
        <translation>Gedankenstriche und andere Zeichen aus einer Textverarbeitung werden zu den Befehlen, denen sie ähneln</translation>
    </message>
</context>
<context>
    <name>tapedeck::PseudoView</name>
    <message>
        <source>Pseudo-code</source>
        <translation>Pseudocode</translation>
    </message>
</context>
<context>
    <name>tapedeck::Quiz</name>
    <message>
        <source>Answer: %1</source>
        <translation>Antwort: %1</translation>
    </message>
    <message>
        <source>✓ Right: %1</source>
        <translation>✓ Richtig: %1</translation>
    </message>
    <message>
        <source>✗ Not quite. Answer: %1</source>
        <translation>✗ Nicht ganz. Antwort: %1</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Vorhersage</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
</context>
<context>
    <name>tapedeck::Recovery</name>
    <message>
        <source>This unsaved text was recovered after Tapedeck ended unexpectedly.</source>
        <translation>Dieser ungespeicherte Text wurde nach einem Absturz wiederhergestellt.</translation>
    </message>
    <message>
        <source>Unsaved work will not survive a crash. %1.</source>
        <translation>Ungespeicherte Änderungen gehen bei einem Absturz verloren. %1.</translation>
    </message>
    <message>
        <source>Unsaved work could not be recovered, and its copy is kept. %1.</source>
        <translation>Ungespeicherte Änderungen ließen sich nicht wiederherstellen; die Sicherungskopie bleibt erhalten. %1.</translation>
    </message>
    <message>
        <source>Delete the Copy</source>
        <translation>Kopie löschen</translation>
    </message>
    <message>
        <source>It is a second marking, which opens at the next start once the first is saved</source>
        <translation>Es ist eine zweite Bewertung, die beim nächsten Start geöffnet wird, sobald die erste gespeichert ist</translation>
    </message>
    <message>
        <source>An unsaved marking was recovered after Tapedeck ended unexpectedly.</source>
        <translation>Eine ungespeicherte Bewertung wurde wiederhergestellt, nachdem Tapedeck unerwartet beendet wurde.</translation>
    </message>
</context>
<context>
    <name>tapedeck::ReferencePanel</name>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Everything else is a comment. A full stop or a comma in a comment is still a command.</source>
        <translation>Alles andere ist Kommentar. Ein Punkt oder ein Komma in einem Kommentar ist trotzdem ein Befehl.</translation>
    </message>
    <message>
        <source>If the current cell is 0, jump past the matching ].</source>
        <translation>Springt hinter die passende ], falls die aktuelle Zelle 0 ist.</translation>
    </message>
    <message>
        <source>If the current cell is not 0, go back to just after the matching [.</source>
        <translation>Springt zurück hinter die passende [, falls die aktuelle Zelle nicht 0 ist.</translation>
    </message>
    <message>
        <source>What each command does</source>
        <translation>Was die einzelnen Befehle tun</translation>
    </message>
    <message>
        <source>The number that stands for each character</source>
        <translation>Welche Zahl für welches Zeichen steht</translation>
    </message>
</context>
<context>
    <name>tapedeck::RunToolBar</name>
    <message>
        <source>Run</source>
        <translation>Ausführen</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>The machine that runs this program</source>
        <translation>Die Maschine, auf der dieses Programm läuft</translation>
    </message>
    <message>
        <source>Speed of Animate</source>
        <translation>Tempo der Animation</translation>
    </message>
    <message>
        <source>%1 steps/s</source>
        <translation>%1 Schritte/s</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>1 step/s</source>
        <translation>1 Schritt/s</translation>
    </message>
    <message>
        <source>%L1 M steps/s</source>
        <translation>%L1 Mio. Schritte/s</translation>
    </message>
</context>
<context>
    <name>tapedeck::SheetBar</name>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Add and order the tasks, and export them for students</source>
        <translation>Aufgaben hinzufügen, ordnen und für Studierende exportieren</translation>
    </message>
    <message>
        <source>Pack to hand in…</source>
        <translation>Abgabe packen…</translation>
    </message>
    <message>
        <source>Put your saved answers into one zip, named after their tasks</source>
        <translation>Ihre gespeicherten Lösungen, nach den Aufgaben benannt, in eine Zip-Datei packen</translation>
    </message>
    <message>
        <source>Close the sheet</source>
        <translation>Das Übungsblatt schließen</translation>
    </message>
    <message>
        <source>%1 has no tasks yet. Add them from the Sheet menu.</source>
        <translation>%1 hat noch keine Aufgaben. Fügen Sie sie im Menü „Blatt“ hinzu.</translation>
    </message>
    <message>
        <source>Your answer has unsaved changes.</source>
        <translation>Ihre Lösung hat ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Your saved answer is being checked.</source>
        <translation>Ihre gespeicherte Lösung wird geprüft.</translation>
    </message>
    <message>
        <source>Your saved answer fails a case.</source>
        <translation>Ihre gespeicherte Lösung besteht einen Testfall nicht.</translation>
    </message>
    <message>
        <source>Your saved answer passes every case.</source>
        <translation>Ihre gespeicherte Lösung besteht jeden Testfall.</translation>
    </message>
    <message>
        <source>No answer has been saved. Call it %1.</source>
        <translation>Es ist noch keine Lösung gespeichert. Nennen Sie sie %1.</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Aufgaben</translation>
    </message>
    <message>
        <source>removed</source>
        <extracomment>A folder&apos;s name</extracomment>
        <translation>entfernt</translation>
    </message>
    <message>
        <source>Move this task&apos;s file into the subfolder “%1”?</source>
        <translation>Soll die Datei dieser Aufgabe in den Unterordner „%1“ verschoben werden?</translation>
    </message>
    <message>
        <source>&amp;New Task from This Program…</source>
        <translation>&amp;Neue Aufgabe aus diesem Programm…</translation>
    </message>
    <message>
        <source>&amp;Add Exercises…</source>
        <translation>Aufgaben &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Edit This Task…</source>
        <translation>Diese Aufgabe &amp;bearbeiten…</translation>
    </message>
    <message>
        <source>Move It &amp;Left</source>
        <translation>Nach &amp;links verschieben</translation>
    </message>
    <message>
        <source>Move It Ri&amp;ght</source>
        <translation>Nach &amp;rechts verschieben</translation>
    </message>
    <message>
        <source>&amp;Remove It…</source>
        <translation>&amp;Entfernen…</translation>
    </message>
    <message>
        <source>Export for &amp;Students…</source>
        <translation>Für &amp;Studierende exportieren…</translation>
    </message>
    <message>
        <source>The Sheet for Students</source>
        <translation>Das Übungsblatt für Studierende</translation>
    </message>
    <message>
        <source>Hand out %1. Keep the folder %2 to yourself, and mark with it.</source>
        <translation>Geben Sie %1 aus. Behalten Sie den Ordner %2 für sich und bewerten Sie damit.</translation>
    </message>
    <message>
        <source>Not answered: %1.</source>
        <translation>Nicht bearbeitet: %1.</translation>
    </message>
    <message>
        <source>Not saved, so your latest changes would be missing: %1.</source>
        <translation>Nicht gespeichert, sodass Ihre letzten Änderungen fehlen würden: %1.</translation>
    </message>
    <message>
        <source>No answer has been saved yet.</source>
        <translation>Es ist noch keine Lösung gespeichert.</translation>
    </message>
    <message>
        <source>Hand in %1. It holds %2.</source>
        <translation>Geben Sie %1 ab. Die Datei enthält %2.</translation>
    </message>
    <message>
        <source>-hand-in</source>
        <extracomment>Added to a file&apos;s name</extracomment>
        <translation>-abgabe</translation>
    </message>
    <message>
        <source>The Zip to Hand In</source>
        <translation>Die Zip-Datei für die Abgabe</translation>
    </message>
    <message>
        <source>Pack the saved answers anyway?</source>
        <translation>Sollen die gespeicherten Lösungen trotzdem gepackt werden?</translation>
    </message>
</context>
<context>
    <name>tapedeck::StartPage</name>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open a program with Ctrl+O, or drop one on this window. Ctrl+N begins a new one.</source>
        <translation>Öffnen Sie ein Programm mit Strg+O oder ziehen Sie es in dieses Fenster. Strg+N legt ein neues an.</translation>
    </message>
    <message>
        <source>Brainfuck is a programming language with only eight commands. Tapedeck shows you what each of them does, step by step. The lessons need no previous knowledge.</source>
        <translation>Brainfuck ist eine Programmiersprache mit nur acht Befehlen. Tapedeck zeigt Ihnen Schritt für Schritt, was jeder davon bewirkt. Die Lektionen setzen keine Vorkenntnisse voraus.</translation>
    </message>
    <message>
        <source>Open the first lesson that you have not passed yet</source>
        <translation>Öffnet die erste Lektion, die Sie noch nicht bestanden haben</translation>
    </message>
    <message>
        <source>Begin with lesson %1</source>
        <translation>Mit Lektion %1 beginnen</translation>
    </message>
    <message>
        <source>Go on with lesson %1</source>
        <translation>Weiter mit Lektion %1</translation>
    </message>
    <message>
        <source>Passed: %1 of %2</source>
        <translation>Bestanden: %1 von %2</translation>
    </message>
</context>
<context>
    <name>tapedeck::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stay where the run was (F6)</source>
        <translation>Suche abbrechen; der Lauf bleibt an seiner Stelle (F6)</translation>
    </message>
    <message>
        <source>Cannot run: %1</source>
        <translation>Kein Start möglich: %1</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>Ready. F5 runs, F11 steps.</source>
        <translation>Bereit. F5 führt das Programm aus, F11 einen Einzelschritt.</translation>
    </message>
    <message>
        <source>Changed since the last run. F5 or F11 starts a new one.</source>
        <translation>Seit dem letzten Lauf geändert. F5 oder F11 startet einen neuen.</translation>
    </message>
    <message>
        <source>Replaying, at step %1…</source>
        <translation>Lauf wird nachvollzogen, Schritt %1…</translation>
    </message>
    <message>
        <source>Waiting for input. Type it in the Output panel.</source>
        <translation>Das Programm wartet auf eine Eingabe im Bereich „Ausgabe“.</translation>
    </message>
    <message>
        <source>Animating…</source>
        <translation>Animation läuft…</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Läuft…</translation>
    </message>
    <message>
        <source>Finished after 1 step</source>
        <translation>Beendet nach 1 Schritt</translation>
    </message>
    <message>
        <source>Finished after %1 steps</source>
        <translation>Beendet nach %1 Schritten</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>Fault at %1: %2</source>
        <translation>Fehler bei %1: %2</translation>
    </message>
    <message>
        <source>Paused at %1, because cell %2 has changed</source>
        <translation>Angehalten bei %1, weil sich Zelle %2 geändert hat</translation>
    </message>
    <message>
        <source>Paused at a breakpoint, %1</source>
        <translation>Angehalten an einem Haltepunkt, %1</translation>
    </message>
    <message>
        <source>Paused at %1</source>
        <translation>Angehalten bei %1</translation>
    </message>
    <message>
        <source>Stopped at %1, because the step limit of %2 is reached</source>
        <translation>Abgebrochen bei %1, weil die Schrittgrenze von %2 erreicht ist</translation>
    </message>
    <message>
        <source>Finished at the final #, at step %1</source>
        <translation>Beendet am letzten #, bei Schritt %1</translation>
    </message>
    <message>
        <source>The run waits until the program has no errors.</source>
        <translation>Der Lauf wartet, bis das Programm keine Fehler hat.</translation>
    </message>
    <message>
        <source>Following the edit…</source>
        <translation>Änderung wird übernommen…</translation>
    </message>
    <message>
        <source>Paused at %1, in a loop that never ends</source>
        <translation>Angehalten bei %1, in einer Endlosschleife</translation>
    </message>
    <message>
        <source>Paused at %1, because the text of an output break was written</source>
        <translation>Angehalten bei %1, weil der gesuchte Text ausgegeben wurde</translation>
    </message>
    <message>
        <source>at the cursor: cell %1</source>
        <translation>am Cursor: Zelle %1</translation>
    </message>
    <message>
        <source>1 command</source>
        <translation>1 Befehl</translation>
    </message>
    <message>
        <source>%1 commands</source>
        <translation>%1 Befehle</translation>
    </message>
    <message>
        <source>%1, net move depends on the tape</source>
        <translation>%1, Zeigerbewegung hängt vom Band ab</translation>
    </message>
    <message>
        <source>%1, net move %2</source>
        <translation>%1, Zeigerbewegung %2</translation>
    </message>
</context>
<context>
    <name>tapedeck::Tab</name>
    <message>
        <source>%1 was not written, because the export was interrupted.</source>
        <translation>%1 wurde nicht geschrieben, weil der Export unterbrochen wurde.</translation>
    </message>
    <message>
        <source>The program, its input or its machine has changed since this run began.</source>
        <translation>Das Programm, seine Eingabe oder seine Maschine hat sich seit dem Beginn dieses Laufs geändert.</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Back to My Own</source>
        <translation>Eigene verwenden</translation>
    </message>
    <message>
        <source>Run On</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>This program is larger than %1 MiB, so it cannot be typed in. All else works.</source>
        <translation>Dieses Programm ist größer als %1 MiB und daher schreibgeschützt. Alles andere funktioniert.</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>%1 wird geschrieben</translation>
    </message>
    <message>
        <source>The program was changed in the meantime</source>
        <translation>Das Programm wurde inzwischen geändert</translation>
    </message>
    <message>
        <source>The program needs more than the %1 cells that the tape may grow to.</source>
        <translation>Das Programm braucht mehr als die %1 Zellen, auf die das Band wachsen darf.</translation>
    </message>
    <message>
        <source>Allow %1 and Run Again</source>
        <translation>%1 erlauben und neu starten</translation>
    </message>
    <message>
        <source>Runs now use the input and machine of “%1”.</source>
        <translation>Läufe verwenden jetzt die Eingabe und die Maschine von „%1“.</translation>
    </message>
    <message>
        <source>Runs now use the input of “%1”.</source>
        <translation>Läufe verwenden jetzt die Eingabe von „%1“.</translation>
    </message>
    <message>
        <source>Runs now use the machine of “%1”.</source>
        <translation>Läufe verwenden jetzt die Maschine von „%1“.</translation>
    </message>
    <message>
        <source>The loop at line %1, column %2 prints for ever. %3</source>
        <translation>Die Schleife in Zeile %1, Spalte %2 gibt endlos aus. %3</translation>
    </message>
    <message>
        <source>Stop the Run</source>
        <translation>Lauf beenden</translation>
    </message>
</context>
<context>
    <name>tapedeck::TapeOverview</name>
    <message>
        <source>Tape overview</source>
        <translation>Bandübersicht</translation>
    </message>
    <message>
        <source>The pointer has visited cells %1 to %2</source>
        <translation>Der Zeiger hat die Zellen %1 bis %2 besucht</translation>
    </message>
</context>
<context>
    <name>tapedeck::TapePanel</name>
    <message>
        <source>Tape</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Dec</source>
        <translation>Dez</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Mit Vorzeichen</translation>
    </message>
    <message>
        <source>Follow pointer</source>
        <translation>Zeiger folgen</translation>
    </message>
    <message>
        <source>Go to cell…</source>
        <translation>Gehe zu Zelle…</translation>
    </message>
    <message>
        <source>Go to &amp;Last Change</source>
        <translation>Zur &amp;letzten Änderung</translation>
    </message>
    <message>
        <source>&amp;Watch</source>
        <translation>&amp;Beobachten</translation>
    </message>
    <message>
        <source>&amp;Edit Value…</source>
        <translation>&amp;Wert ändern…</translation>
    </message>
    <message>
        <source>Move &amp;Pointer Here</source>
        <translation>&amp;Zeiger hierher setzen</translation>
    </message>
    <message>
        <source>&amp;Name…</source>
        <translation>Be&amp;nennen…</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>Go to Cell</source>
        <translation>Gehe zu Zelle</translation>
    </message>
    <message>
        <source>Number or name:</source>
        <translation>Nummer oder Name:</translation>
    </message>
    <message>
        <source>&amp;Value:</source>
        <translation>&amp;Wert:</translation>
    </message>
    <message>
        <source>A number such as 65 or 0x41, or a character such as &apos;A&apos;. The steps after this one are forgotten.</source>
        <translation>Eine Zahl wie 65 oder 0x41 oder ein Zeichen wie &apos;A&apos;. Alle späteren Schritte werden verworfen.</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Round of the preview</source>
        <translation>Durchlauf der Vorschau</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Name a R&amp;ange…</source>
        <translation>Abschni&amp;tt benennen…</translation>
    </message>
    <message>
        <source>P&amp;in in View</source>
        <translation>Anhe&amp;ften</translation>
    </message>
    <message>
        <source>&amp;Find a Value or Text…</source>
        <translation>Wert oder Text &amp;suchen…</translation>
    </message>
    <message>
        <source>&amp;Row Width…</source>
        <translation>Zeilenb&amp;reite…</translation>
    </message>
    <message>
        <source>Find on the Tape</source>
        <translation>Auf dem Band suchen</translation>
    </message>
    <message>
        <source>&amp;Value or text:</source>
        <translation>&amp;Wert oder Text:</translation>
    </message>
    <message>
        <source>Such as 65, 1 2 3, Hello or &quot;42&quot;. The search begins after the chosen cell.</source>
        <translation>Etwa 65, 1 2 3, Hallo oder &quot;42&quot;. Die Suche beginnt nach der gewählten Zelle.</translation>
    </message>
    <message>
        <source>“%1” was not found on the tape.</source>
        <translation>„%1“ wurde auf dem Band nicht gefunden.</translation>
    </message>
    <message>
        <source>Scroll the tape when the pointer leaves the view</source>
        <translation>Band verschieben, wenn der Zeiger den sichtbaren Ausschnitt verlässt</translation>
    </message>
    <message>
        <source>Show a cell by its number or name (Ctrl+J)</source>
        <translation>Eine Zelle über ihre Nummer oder ihren Namen anzeigen (Strg+J)</translation>
    </message>
    <message>
        <source>Show values as decimal numbers</source>
        <translation>Werte als Dezimalzahlen anzeigen</translation>
    </message>
    <message>
        <source>Show values as hexadecimal numbers</source>
        <translation>Werte als Hexadezimalzahlen anzeigen</translation>
    </message>
    <message>
        <source>Show the upper half of the values as negative numbers</source>
        <translation>Die obere Hälfte des Wertebereichs als negative Zahlen anzeigen</translation>
    </message>
    <message>
        <source>Round of the preview (Alt+PgUp, Alt+PgDown)</source>
        <translation>Durchlauf der Vorschau (Alt+Bild auf, Alt+Bild ab)</translation>
    </message>
    <message>
        <source>Copy as &amp;Numbers</source>
        <translation>Als &amp;Zahlen kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;Text</source>
        <translation>Als &amp;Text kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;Hex</source>
        <translation>&amp;Hexadezimal kopieren</translation>
    </message>
    <message>
        <source>The row width shows once the tape has room for several rows. Drag its lower edge down, or double-click its title.</source>
        <translation>Die Zeilenbreite wirkt erst, wenn das Band Platz für mehrere Zeilen hat. Ziehen Sie seinen unteren Rand nach unten oder doppelklicken Sie auf seinen Titel.</translation>
    </message>
</context>
<context>
    <name>tapedeck::TapeText</name>
    <message>
        <source>A Range of Cells</source>
        <translation>Ein Abschnitt des Bands</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;First cell:</source>
        <translation>&amp;Erste Zelle:</translation>
    </message>
    <message>
        <source>&amp;Last cell:</source>
        <translation>&amp;Letzte Zelle:</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>&amp;Show as:</source>
        <translation>&amp;Darstellung:</translation>
    </message>
    <message>
        <source>Without a name the range is removed.</source>
        <translation>Ohne Namen wird der Abschnitt entfernt.</translation>
    </message>
    <message>
        <source>The first cell</source>
        <translation>Die erste Zelle</translation>
    </message>
    <message>
        <source>The last cell</source>
        <translation>Die letzte Zelle</translation>
    </message>
    <message>
        <source>Row Width</source>
        <translation>Zeilenbreite</translation>
    </message>
    <message>
        <source>&amp;Cells in a row:</source>
        <translation>&amp;Zellen je Zeile:</translation>
    </message>
    <message>
        <source>The program&apos;s scan loops move by %1 cells.</source>
        <translation>Die Suchschleifen des Programms haben die Schrittweite %1.</translation>
    </message>
    <message>
        <source>Leave it empty to fill the panel. The tape is a grid when it is given room, as by a double click on its title.</source>
        <translation>Bleibt das Feld leer, wird der Bereich gefüllt. Das Band wird zum Raster, wenn es Platz bekommt, etwa durch einen Doppelklick auf seinen Titel.</translation>
    </message>
    <message>
        <source>The width</source>
        <translation>Die Breite</translation>
    </message>
</context>
<context>
    <name>tapedeck::TapeView</name>
    <message>
        <source>stack: %1</source>
        <translation>Stapel: %1</translation>
    </message>
    <message>
        <source>Cell %1 holds %2.</source>
        <translation>Zelle %1 enthält %2.</translation>
    </message>
    <message>
        <source>Cell %1 is out of view.</source>
        <translation>Zelle %1 liegt außerhalb der Ansicht.</translation>
    </message>
    <message>
        <source>The pointer is here.</source>
        <translation>Hier steht der Zeiger.</translation>
    </message>
    <message>
        <source>It was %1 before this step.</source>
        <translation>Vor diesem Schritt enthielt sie %1.</translation>
    </message>
    <message>
        <source>It is watched.</source>
        <translation>Sie wird beobachtet.</translation>
    </message>
    <message>
        <source>It is number %1 of “%2”.</source>
        <translation>Sie ist Nummer %1 von „%2“.</translation>
    </message>
</context>
<context>
    <name>tapedeck::Tasks</name>
    <message>
        <source>%1, at step %2…</source>
        <translation>%1, bei Schritt %2…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>tapedeck::TextArea</name>
    <message>
        <source>The text would be larger than %1 MiB</source>
        <translation>Der Text wäre größer als %1 MiB</translation>
    </message>
</context>
<context>
    <name>tapedeck::TextView</name>
    <message>
        <source>Tab indents. To leave the editor, press Esc and then Tab.</source>
        <translation>Die Tabulatortaste rückt ein. Um den Editor zu verlassen, drücken Sie Esc und dann die Tabulatortaste.</translation>
    </message>
    <message>
        <source>This text is read-only</source>
        <translation>Dieser Text ist schreibgeschützt</translation>
    </message>
</context>
<context>
    <name>tapedeck::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Step %1
Marks above the line are input, those below are output, and diamonds are your edits.</source>
        <translation>Schritt %1
Striche über der Linie sind Eingaben, Striche darunter Ausgaben; Rauten markieren Ihre Änderungen.</translation>
    </message>
</context>
<context>
    <name>tapedeck::TracePanel</name>
    <message>
        <source>Trace</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Fold Loops and Rows</source>
        <translation>Schleifen und Befehlsfolgen zusammenfassen</translation>
    </message>
    <message>
        <source>Make a handout of these steps, as PDF, HTML, CSV or text</source>
        <translation>Aus diesen Schritten ein Arbeitsblatt erstellen, als PDF, HTML, CSV oder Text</translation>
    </message>
</context>
<context>
    <name>tapedeck::TraceView</name>
    <message>
        <source>Every step of a run shows here as a row.</source>
        <translation>Jeder Schritt eines Laufs erscheint hier als Zeile.</translation>
    </message>
    <message>
        <source>Pause to see the steps.</source>
        <translation>Halten Sie das Programm an, um die Schritte zu sehen.</translation>
    </message>
    <message>
        <source>step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>cmd</source>
        <translation>Bef.</translation>
    </message>
    <message>
        <source>stack</source>
        <translation>Stapel</translation>
    </message>
    <message>
        <source>in/out</source>
        <translation>ein/aus</translation>
    </message>
    <message>
        <source>round %1</source>
        <translation>Durchlauf %1</translation>
    </message>
    <message>
        <source>round</source>
        <translation>Durchlauf</translation>
    </message>
</context>
<context>
    <name>tapedeck::TranslationPanel</name>
    <message>
        <source>Literal</source>
        <translation>Wörtlich</translation>
    </message>
    <message>
        <source>A statement for every command, instead of one for a row of equal commands</source>
        <translation>Eine Anweisung für jeden Befehl statt einer für eine Folge gleicher Befehle</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>This program is too large to be shown here. Its translation can still be saved.</source>
        <translation>Dieses Programm ist für die Anzeige zu groß. Seine Übersetzung lässt sich trotzdem speichern.</translation>
    </message>
    <message>
        <source>Translating</source>
        <translation>Wird übersetzt</translation>
    </message>
    <message>
        <source>Pseudo-code</source>
        <translation>Pseudocode</translation>
    </message>
    <message>
        <source>The same program in %1</source>
        <translation>Dasselbe Programm in %1</translation>
    </message>
    <message>
        <source>What the program does, for reading. While it has the keyboard, the steps and F9 go by statement</source>
        <translation>Was das Programm tut, in lesbarer Form. Solange diese Ansicht den Fokus hat, gelten Schritte und F9 für ganze Anweisungen</translation>
    </message>
    <message>
        <source>Write this text to a file</source>
        <translation>Diesen Text in einer Datei speichern</translation>
    </message>
</context>
<context>
    <name>tapedeck::WhyView</name>
    <message>
        <source>Show the next command again (Esc)</source>
        <translation>Wieder den nächsten Befehl anzeigen (Esc)</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Looking back through the run… Esc cancels.</source>
        <translation>Der Lauf wird rückwärts durchsucht… Esc bricht ab.</translation>
    </message>
    <message>
        <source>A click goes to step %1</source>
        <translation>Ein Klick springt zu Schritt %1</translation>
    </message>
</context>
<context>
    <name>tapedeck::Workspace</name>
    <message>
        <source>untitled.b</source>
        <translation>unbenannt.b</translation>
    </message>
    <message>
        <source>untitled-%1.b</source>
        <translation>unbenannt-%1.b</translation>
    </message>
    <message>
        <source>Settings and the progress in lessons are not being saved. %1.</source>
        <translation>Einstellungen und Lernfortschritt werden zurzeit nicht gespeichert. %1.</translation>
    </message>
</context>
</TS>
