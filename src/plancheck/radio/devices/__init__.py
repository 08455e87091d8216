"""The devices that the plans draw."""

from plancheck.radio.devices.device import Device, DeviceKind
from plancheck.radio.devices.plans import devices

__all__ = ["Device", "DeviceKind", "devices"]
