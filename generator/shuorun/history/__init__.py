"""The calendar as issued: lines, eras, reforms, departures and date look-up."""
