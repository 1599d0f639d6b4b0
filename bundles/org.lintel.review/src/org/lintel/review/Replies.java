package org.lintel.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.lintel.markups.bcf.BcfReader;
import org.lintel.markups.bcf.Merge;
import org.lintel.model.Markup;
import org.lintel.model.Review;
import org.lintel.model.values.InputException;

/** The topics of some BCF files, in the order given. */
public record Replies(List<Markup> topics) {
    public static Replies read(List<Path> files) throws InputException {
        List<Markup> topics = new ArrayList<>();
        for (Path file : files) {
            topics.addAll(BcfReader.read(file));
        }
        return new Replies(topics);
    }

    public Merge mergedWith(List<Markup> own) {
        return new Merge(own, topics);
    }

    /** For a review that has just been opened. The merge's notices are listed among its problems. */
    public void addTo(Review review) {
        Merge merge = mergedWith(review.getMarkups());
        ECollections.setEList(review.getMarkups(), merge.markups());
        merge.notices().forEach(sentence -> Projects.tell(review.getBuilding(), sentence));
    }
}
