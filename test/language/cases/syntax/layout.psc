; A comment may come first.
sCRIPTnAME Case
{A doc comment
over two lines; with a semicolon}

;/ Function Hidden()
/;
Int Function F(Int first, \
    Int second) ; trailing
  {Documented}
  String text = "; not a comment, ;/ nor this, \"quoted\" \\ \n \t {nor this}"
  RETURN first ;/ inline /; + \
    second
endfunction
