"""The equipment that the plans list, each model tied to its data sheet."""

from plancheck.radio.equipment.items import DataSheet, Entry, Equipment, EquipmentKind, Spec
from plancheck.radio.equipment.listing import equipment, equipment_of

__all__ = ["DataSheet", "Entry", "Equipment", "EquipmentKind", "Spec", "equipment", "equipment_of"]
