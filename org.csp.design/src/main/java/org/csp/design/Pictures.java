package org.csp.design;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.UUID;
import org.eclipse.emf.ecore.EObject;

/**
 * How pictures are stored. They travel inside the result model, and a diagram names each by its content. So a result
 * can be moved or its project renamed, and Sirius's cache of images never shows an earlier run.
 */
final class Pictures {
    static final String FOLDER = "/org.csp.design/pictures/";

    private Pictures() {}

    static byte[] png(EObject picture) {
        return Base64.getMimeDecoder().decode(String.valueOf(Elements.get(picture, "png")));
    }

    static String fileName(EObject picture) {
        return digest(String.valueOf(Elements.get(picture, "png"))) + ".png";
    }

    static String path(EObject picture) {
        return FOLDER + fileName(picture);
    }

    static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
    }
}
