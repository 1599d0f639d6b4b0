package org.lintel.codes.taiwan.building;

import static org.lintel.codes.taiwan.building.Category.AIR_CONDITIONED;
import static org.lintel.codes.taiwan.building.Category.LARGE_SPACE;
import static org.lintel.codes.taiwan.building.Category.OTHER;
import static org.lintel.codes.taiwan.building.Category.RESIDENTIAL;
import static org.lintel.codes.taiwan.building.Category.SCHOOL;

import java.util.List;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;

/** The use groups of clause 5.2. */
public enum UseGroup {
    A_1("集會表演", LARGE_SPACE),
    A_2("運輸場所", AIR_CONDITIONED),
    B_1("娛樂場所", AIR_CONDITIONED),
    B_2("商場百貨", AIR_CONDITIONED),
    B_3("餐飲場所", AIR_CONDITIONED),
    B_4("旅館", AIR_CONDITIONED),
    C_1("特殊廠庫", AIR_CONDITIONED),
    C_2("一般廠庫", AIR_CONDITIONED),
    D_1("健身休閒", LARGE_SPACE),
    D_2("文教設施", AIR_CONDITIONED),
    D_3("國小校舍", SCHOOL),
    D_4("校舍", SCHOOL),
    D_5("補教托育", AIR_CONDITIONED),
    E("宗教殯葬", AIR_CONDITIONED),
    F_1("醫療照護", AIR_CONDITIONED),
    F_2("社會福利", SCHOOL),
    F_3("兒童福利", AIR_CONDITIONED),
    F_4("戒護場所", AIR_CONDITIONED),
    G_1("金融證券", AIR_CONDITIONED),
    G_2("辦公場所", AIR_CONDITIONED),
    G_3("店舖診所", AIR_CONDITIONED),
    H_1("宿舍安養", RESIDENTIAL),
    H_2("住宅", RESIDENTIAL),
    I("危險廠庫", OTHER),
    UNLISTED("其他", OTHER);

    private final String chinese;
    private final Category category;

    UseGroup(String chinese, Category category) {
        this.chinese = chinese;
        this.category = category;
    }

    static UseGroup of(BuildingUse use) {
        return switch (use) {
            case OFFICE -> G_2;
            case RETAIL -> B_2;
            case SCHOOL -> D_4;
            case HOTEL -> B_4;
            case RESIDENTIAL -> H_2;
            case ASSEMBLY, THEATER -> A_1;
            case RESTAURANT -> B_3;
            case GROCERY -> G_3;
            case MEDICAL -> F_1;
            case RELIGIOUS -> E;
            case INDUSTRIAL, WAREHOUSE -> C_2;
            case OTHER -> UNLISTED;
        };
    }

    String word() {
        return this == UNLISTED ? Choice.word(this) : name().replace('_', '-');
    }

    public String label() {
        return word() + " " + chinese;
    }

    Category category() {
        return category;
    }

    /** Its storage and process areas are of the category "other". */
    boolean isWorks() {
        return this == C_1 || this == C_2;
    }

    /** The zone of its rooms where their own uses tell nothing. */
    Zone mainZone() {
        if (this == A_2) {
            return Zone.TRANSPORT;
        } else if (this == B_4) {
            return Zone.GUEST_ROOM;
        } else if (this == F_1) {
            return Zone.TREATMENT;
        }
        return List.of(B_1, B_2, B_3, G_3).contains(this) ? Zone.RETAIL : Zone.OFFICE;
    }
}
