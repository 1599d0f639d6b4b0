package org.lintel.ui.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.viewers.IColorProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.lintel.ui.labels.Words;

/** Rows under headings, in the order added, in the form that the Properties view asks for. */
final class Sheet implements IPropertySource {
    private record Id(String category, int index) {}

    private final Map<Id, Property> properties = new LinkedHashMap<>();
    private final Map<String, Integer> sizes = new HashMap<>();
    private final Control control;

    Sheet(Control control) {
        this.control = control;
    }

    void add(String category, Property property) {
        properties.put(new Id(category, sizes.merge(category, 1, Integer::sum)), property);
    }

    /** Leaves out a row that has no text. */
    void add(String category, String name, String text) {
        if (text != null && !text.isBlank()) {
            add(category, Property.of(name, text));
        }
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        List<IPropertyDescriptor> descriptors = new ArrayList<>();
        properties.forEach((id, property) -> {
            PropertyDescriptor descriptor = new PropertyDescriptor(id, Words.oneLine(property.name()));
            descriptor.setCategory(id.category());
            descriptor.setDescription(Words.oneLine(property.name() + ": " + property.text()));
            descriptor.setLabelProvider(new Labels(property));
            descriptors.add(descriptor);
        });
        return descriptors.toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public Object getPropertyValue(Object id) {
        return properties.get(id);
    }

    @Override
    public Object getEditableValue() {
        return this;
    }

    @Override
    public boolean isPropertySet(Object id) {
        return false;
    }

    @Override
    public void resetPropertyValue(Object id) {
        // No row has an editor.
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        // No row has an editor.
    }

    private final class Labels extends LabelProvider implements IColorProvider {
        private final Property property;

        Labels(Property property) {
            this.property = property;
        }

        @Override
        public String getText(Object value) {
            return Words.oneLine(property.text());
        }

        @Override
        public Image getImage(Object value) {
            return property.icon() == null ? null : property.icon().image();
        }

        @Override
        public Color getForeground(Object value) {
            return property.tone() == null ? null : property.tone().text(control);
        }

        @Override
        public Color getBackground(Object value) {
            return null;
        }
    }
}
