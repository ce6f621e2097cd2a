Scriptname Cs Const
int Property P Auto Const
