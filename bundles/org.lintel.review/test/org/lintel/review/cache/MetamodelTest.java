package org.lintel.review.cache;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.junit.jupiter.api.Test;
import org.lintel.model.ModelPackage;
import org.lintel.model.values.Input;

/** A feature or an input that the cache cannot store would silently turn it off. Give its type a codec in Codecs. */
class MetamodelTest {
    private static List<EClass> kindsOf(EClass type) {
        return ModelPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type::isSuperTypeOf)
                .toList();
    }

    @Test
    void everyFeatureWithinABuildingCanBeStored() {
        List<EClass> within = new ArrayList<>(List.of(ModelPackage.Literals.BUILDING));
        for (int i = 0; i < within.size(); i++) {
            for (EReference containment : within.get(i).getEAllContainments()) {
                kindsOf(containment.getEReferenceType()).stream()
                        .filter(kind -> !within.contains(kind))
                        .forEach(within::add);
            }
        }
        assertTrue(within.contains(ModelPackage.Literals.WINDOW));
        for (EClass type : within) {
            assertFalse(new BuildingCodec().slots(type).isEmpty(), type.getName());
            type.getEAllReferences()
                    .forEach(link -> assertTrue(
                            within.stream().anyMatch(link.getEReferenceType()::isSuperTypeOf), link.getName()));
        }
    }

    @Test
    void theValueOfEveryCommonInputCanBeStored() {
        for (Input<?> input : Codecs.INPUTS) {
            assertDoesNotThrow(() -> new Codecs().of(input.type().valueClass()), input.key());
        }
    }

    @Test
    void aTypeWithNoCodecIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> new Codecs().of(Thread.class));
    }
}
