Scriptname Duty extends Quest

Armor Property ArmorIronBoots Auto
