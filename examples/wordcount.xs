! The commonest words of a text file, each with a bar.
!
!   xs examples/wordcount.xs README.md [how many]

when 0=len args (`error report "usage: wordcount.xs FILE [HOW-MANY]"; exit 2);
wanted:if 1<len args (`Z of 1@args) (5);

! `|` splices each line's words into one stream, and freq counts them.
counts:freq ("\p{L}+(?:'\p{L}+)?" matches lower)|lines first args;

! Sorts are stable, so words with the same count stay in the order of the text.
top:wanted#dsc counts;

! The commonest word gets 20 marks, and the rest their share.
chart:(word:; count:; bar:((20*count)%first vals top) rep "#"; fmt "{word} {bar} {count}");
puts each chart''" " pad keys top vals top;

total:sum vals counts;
different:len counts;
puts fmt "{total} words, {different} different";
