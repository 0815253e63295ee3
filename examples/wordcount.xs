! The commonest words of a text file, each with a bar.
!
!   xs examples/wordcount.xs README.md [how many]

when 0=len args (`error report "usage: wordcount.xs FILE [HOW-MANY]"; exit 2);
wanted:if 1<len args (`Z of 1@args) (5);

! `|` splices each line's words into one stream, and freq counts them.
counts:freq ("\p{L}+(?:'\p{L}+)?" matches lower)|lines first args;

! Sorts are stable, so words with the same count stay in the order of the text.
ranked:(idsc vals counts)@keys counts;
top:(min [wanted len ranked])#ranked;

! The commonest word gets 20 marks, and the rest their share.
chart:(word:; count:; bar:((20*count)%max vals counts) rep "#"; fmt "{word} {bar} {count}");
puts each chart''" " pad top top@counts;

total:sum vals counts;
different:len counts;
puts fmt "{total} words, {different} different";
