package org.lintel.review.cache;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.lintel.model.Building;
import org.lintel.model.ModelPackage;

/** Stores a building and all that it contains, feature by feature as the metamodel declares them. For one use. */
final class BuildingCodec {
    record Slot(EStructuralFeature feature, Codec codec) {}

    private final Codecs codecs = new Codecs();
    private final Map<EClass, List<Slot>> slots = new HashMap<>();
    private final List<EObject> objects = new ArrayList<>();
    private final Map<EObject, Integer> numbers = new IdentityHashMap<>();
    private final Codec reference =
            Codec.of(EObject.class, (sink, object) -> sink.count(numbers.get(object)), tap -> objects.get(tap.count()));

    void write(Building building, Sink sink) {
        objects.add(building);
        building.eAllContents().forEachRemaining(objects::add);
        sink.count(objects.size());
        for (EObject object : objects) {
            numbers.put(object, numbers.size());
            sink.text(object.eClass().getName());
        }
        for (EObject object : objects) {
            for (Slot slot : slots(object.eClass())) {
                List<?> values = values(object, slot.feature());
                sink.count(values.size());
                values.forEach(value -> slot.codec().write(sink, value));
            }
        }
    }

    private static List<?> values(EObject object, EStructuralFeature feature) {
        if (!object.eIsSet(feature)) {
            return List.of();
        }
        return feature.isMany() ? (List<?>) object.eGet(feature) : List.of(object.eGet(feature));
    }

    Building read(Tap tap) {
        for (int left = tap.size(); left > 0; left--) {
            objects.add(EcoreUtil.create((EClass) ModelPackage.eINSTANCE.getEClassifier(tap.text())));
        }
        for (EObject object : objects) {
            for (Slot slot : slots(object.eClass())) {
                for (int left = tap.size(); left > 0; left--) {
                    put(object, slot.feature(), slot.codec().read(tap));
                }
            }
        }
        return (Building) objects.get(0);
    }

    @SuppressWarnings("unchecked") // The list checks the class of what is added.
    private static void put(EObject object, EStructuralFeature feature, Object value) {
        if (feature.isMany()) {
            ((InternalEList<Object>) object.eGet(feature)).addUnique(value);
        } else {
            object.eSet(feature, value);
        }
    }

    /** @throws IllegalArgumentException if the class has a feature that cannot be stored */
    List<Slot> slots(EClass type) {
        return slots.computeIfAbsent(
                type,
                first -> type.getEAllStructuralFeatures().stream()
                        .filter(feature -> !feature.isDerived() && !isSetByItsOpposite(feature))
                        .map(feature -> new Slot(
                                feature,
                                feature instanceof EAttribute
                                        ? codecs.of(feature.getEType().getInstanceClass())
                                        : reference))
                        .toList());
    }

    /** Of two opposite references the list is stored, since it alone has an order. */
    private static boolean isSetByItsOpposite(EStructuralFeature feature) {
        boolean opposesList = feature instanceof EReference link
                && link.getEOpposite() != null
                && link.getEOpposite().isMany();
        if (opposesList && feature.isMany()) {
            throw new IllegalArgumentException("The import cache cannot keep both orders of " + feature.getName());
        }
        return opposesList;
    }
}
