package osculant.scenario;

import static java.lang.Math.abs;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.SimpleTimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import osculant.scenario.time.TimeScale;
import osculant.text.BadInput;

/** Julian dates, and the calendar as astronomers keep it: Julian before 1582, with a year 0. A date is TDB unless it says otherwise. */
public final class Dates {
    public static final double J2000 = 2_451_545.0;
    private static final double UNIX_EPOCH = 2_440_587.5;
    private static final double MILLIS_PER_DAY = 86_400_000;
    private static final double FARTHEST = 1e8;
    private static final Pattern JULIAN = Pattern.compile("(?i)JD\\s*(-?\\d{1,8}(?:[.,]\\d{1,20})?(?:E-?\\d{1,3})?)");
    private static final Pattern CALENDAR = Pattern.compile(
            "(-?\\d{1,4}(?=-)|\\d{4})[-/](\\d\\d?)[-/](\\d\\d?(?:\\.\\d{1,12})?)(?:[ T]([01]?\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?Z?)?");

    private static final Pattern SCALED = Pattern.compile("(?i)(.*\\d) ?(UTC|TT|TDB)");

    private Dates() {}

    /** From "1998-01-23 07:23", "2025-10-29.4827" or "JD 2458006.00732", which may end in UTC, TT or TDB. */
    public static double parse(String typed) {
        String text = typed.replace('−', '-').replaceAll("\\h+", " ").strip();
        Matcher scaled = SCALED.matcher(text);
        if (scaled.matches()) {
            return TimeScale.named(scaled.group(2)).orElseThrow().toTdb(parse(scaled.group(1)));
        }
        Matcher julian = JULIAN.matcher(text);
        if (julian.matches()) {
            return check(Double.parseDouble(julian.group(1).replace(',', '.')));
        }
        Matcher date = CALENDAR.matcher(text);
        if (!date.matches()) {
            throw new BadInput("bad.date");
        }
        double seconds = (part(date, 4) * 60 + part(date, 5)) * 60 + part(date, 6);
        return julian((int) part(date, 1), (int) part(date, 2), part(date, 3)) + seconds / Unit.DAY.size();
    }

    /** Whether a text is meant as a date, be it a right one or not. */
    static boolean looksLikeOne(String typed) {
        return typed.strip().matches("(?is)JD.*|[-−]?\\d{1,4}[-/]\\d\\d?[-/]\\d.*");
    }

    /** The date itself, or a refusal of one that no calendar reaches. */
    public static double check(double julian) {
        if (!(abs(julian) < FARTHEST)) {
            throw new BadInput("bad.date");
        }
        return julian;
    }

    /** The day may have a fraction. Refuses a date that does not exist. */
    public static double julian(int year, int month, double day) {
        try {
            return daysSince1970(year, month, (int) day) + UNIX_EPOCH + day % 1;
        } catch (IllegalArgumentException | DateTimeException noSuchDay) {
            throw new BadInput("bad.date");
        }
    }

    private static double daysSince1970(int year, int month, int day) {
        // Only GregorianCalendar knows the Julian calendar, but it is too slow to load for every launch.
        if (year > 1582) {
            return (double) LocalDate.of(year, month, day).toEpochDay();
        }
        GregorianCalendar calendar = calendar();
        calendar.set(Calendar.ERA, year > 0 ? GregorianCalendar.AD : GregorianCalendar.BC);
        calendar.set(year > 0 ? year : 1 - year, month - 1, day);
        return calendar.getTimeInMillis() / MILLIS_PER_DAY;
    }

    /** "1998-01-23", or "1998-01-23 07:23". */
    public static String show(double julian, boolean withTime) {
        long millis = (long) ((julian - UNIX_EPOCH) * MILLIS_PER_DAY + 30_000);
        LocalDateTime time = LocalDateTime.ofEpochSecond(Math.floorDiv(millis, 1000), 0, ZoneOffset.UTC);
        String day = time.getYear() > 1582
                ? day(time.getYear(), time.getMonthValue(), time.getDayOfMonth())
                : earlyDay(millis);
        return withTime ? day + " " + twoDigits(time.getHour()) + ":" + twoDigits(time.getMinute()) : day;
    }

    private static String earlyDay(long millis) {
        GregorianCalendar calendar = calendar();
        calendar.setTimeInMillis(millis);
        int year = calendar.get(Calendar.ERA) == GregorianCalendar.AD
                ? calendar.get(Calendar.YEAR)
                : 1 - calendar.get(Calendar.YEAR);
        return day(year, calendar.get(Calendar.MONTH) + 1, calendar.get(Calendar.DAY_OF_MONTH));
    }

    private static String day(int year, int month, int day) {
        return year + "-" + twoDigits(month) + "-" + twoDigits(day);
    }

    private static String twoDigits(int value) {
        return (value < 10 ? "0" : "") + value;
    }

    private static double part(Matcher date, int group) {
        return date.group(group) == null ? 0 : Double.parseDouble(date.group(group));
    }

    private static GregorianCalendar calendar() {
        GregorianCalendar calendar = new GregorianCalendar(new SimpleTimeZone(0, "UTC"), Locale.ROOT);
        calendar.clear();
        calendar.setLenient(false);
        return calendar;
    }
}
