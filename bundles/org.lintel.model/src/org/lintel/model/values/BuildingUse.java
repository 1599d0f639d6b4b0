package org.lintel.model.values;

/** What a building is for. Each code maps these to its own classes. */
public enum BuildingUse {
    OFFICE,
    RETAIL,
    SCHOOL,
    HOTEL,
    RESIDENTIAL,
    ASSEMBLY,
    RESTAURANT,
    GROCERY,
    MEDICAL,
    RELIGIOUS,
    THEATER,
    INDUSTRIAL,
    WAREHOUSE,
    OTHER
}
