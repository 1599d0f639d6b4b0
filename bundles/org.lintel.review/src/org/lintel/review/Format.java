package org.lintel.review;

import java.io.IOException;
import java.util.List;
import org.lintel.inputs.Questionnaire;
import org.lintel.inputs.Questions;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.markups.bcf.BcfWriter;
import org.lintel.project.ProjectFile;
import org.lintel.reports.Result;
import org.lintel.reports.ResultJson;
import org.lintel.rules.EnergyCode;
import org.lintel.units.UnitSystem;

/** What can be written of a review and its result. */
public enum Format {
    JSON(".json"),
    BCF(".bcf", ".bcfzip"),
    BCF_3(".bcf", ".bcfzip"),
    PROJECT(ProjectFile.EXTENSION),
    MISSING_INPUTS_CSV(".csv"),
    MISSING_INPUTS_XLSX(".xlsx");

    private final List<String> extensions;

    Format(String... extensions) {
        this.extensions = List.of(extensions);
    }

    public static Format of(BcfVersion version) {
        return version == BcfVersion.V3_0 ? BCF_3 : BCF;
    }

    /** With their dots, the usual one first. */
    public List<String> extensions() {
        return extensions;
    }

    boolean isInputsFile() {
        return this == MISSING_INPUTS_CSV || this == MISSING_INPUTS_XLSX;
    }

    byte[] render(Result result) throws IOException {
        return switch (this) {
            case JSON -> ResultJson.of(result);
            case BCF -> BcfWriter.archive(result.design().building(), result.markups(), BcfVersion.V2_1);
            case BCF_3 -> BcfWriter.archive(result.design().building(), result.markups(), BcfVersion.V3_0);
            case PROJECT -> throw new IllegalArgumentException("A project is written from its review");
            case MISSING_INPUTS_CSV -> questionnaire(result).asCsv();
            case MISSING_INPUTS_XLSX -> questionnaire(result).asXlsx();
        };
    }

    private static Questionnaire questionnaire(Result result) {
        UnitSystem units = result.code().map(EnergyCode::units).orElse(UnitSystem.SI);
        return new Questionnaire(Questions.open(result.design(), result.assessment()), units);
    }
}
