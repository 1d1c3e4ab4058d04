package org.temhorn.formats.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.touchstone.ComplexFormat;
import org.temhorn.formats.touchstone.MeasuredReflection;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;

/** In the texts ¶ ends a line. Each is a load of 50 + 50j ohm at 2 GHz, unless it is refused. */
class TraceReaderTest {
  private static final Path SAVED = Path.of("src/test/resources/org/temhorn/formats/saved");
  private static final Complex LOAD = new Complex(0.2, 0.4);

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "vna-csv-a.csv, ''",
    "comment-header-a.csv, ''",
    "return-loss-csv-a.csv, ''",
    "solver-export-a.csv, ''",
    "five-columns-a.s1p, reading S11",
    "two-port-a.s2p, reading S11",
    "port-impedance-a.s1p, ''",
    "z0-comments-a.s1p, comments give the port's impedance",
    "no-option-line-a.txt, ''",
    "z-in-ohms-a.s1p, look like ohms",
    "polar-reference-a.txt, ''",
    "numbered-traces-a.csv, ''",
    "stated-unit-a.csv, ''",
    "unitless-frequency-a.txt, assumed GHz",
    "bare-re-im-a.csv, 'assumed Hz, real and imaginary parts'",
    "s11-resistance-a.csv, ''",
    "not-finite-a.s2p, reading S11",
    "empty-phase-a.csv, is empty",
    "citi-a.cti, ''",
  })
  void readsWhatInstrumentsSave(String name, String warning) {
    Reflection trace = TraceReader.read(SAVED.resolve(name), warnings::add).against(50);
    double[] magnitudes = {0.1, 0.01, 0.1};
    assertThat(trace.size()).isEqualTo(3);
    for (int i = 0; i < 3; i++) {
      assertThat(trace.frequency(i)).isEqualTo((3 + i) * 1e9);
      assertThat(trace.magnitude(i)).isCloseTo(magnitudes[i], within(1e-5));
    }
    assertWarned(warning);
  }

  @Test
  void columnsThatAgreeOutweighAMisleadingHeading() throws IOException {
    Reflection trace =
        TraceReader.read(SAVED.resolve("db-real-imag-a.csv"), warnings::add).against(50);
    assertThat(trace.s11(0).subtract(ComplexFormat.DB.value(-20, 35)).abs()).isLessThan(1e-6);
    assertThat(warnings)
        .anyMatch(warning -> warning.contains("read 's11', which 'zreal' confirms"));

    warnings.clear();
    assertLoad(read("a.csv", "MHz,Re(S11),Im(S11),R,X,VSWR¶2000,0.7,0.1,50,50,2.62"));
    assertWarned("read 'R', which 'VSWR' confirms; 'Re(S11)' gives another S11");
  }

  @ParameterizedTest
  @CsvSource({"40, 40e6", "40, 40e9", "40000, 40e6", "40000000, 40e6", "140, 140e9"})
  void theBandTellsAMissingUnit(String number, double hertz) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "Freq,S11 (dB)\n" + number + ",-10");
    Optional<Band> band = Optional.of(new Band(hertz / 2, hertz * 2));
    assertThat(TraceReader.read(file, band, warnings::add).reflection().frequency(0))
        .isEqualTo(hertz);
    assertWarned("no unit; assumed");
  }

  @Test
  void aPhaseThatStaysWithinPiIsInRadians() throws IOException {
    MeasuredReflection read = read("a.csv", "GHz,S11 (dB),Phase¶2,-6.9897,1.107149¶3,-9,-3¶4,-9,2");
    assertThat(read.reflection().s11(0).subtract(LOAD).abs()).isLessThan(1e-6);
    assertWarned("assumed radians");
  }

  @Test
  void namesATransmission() {
    TraceReader.read(SAVED.resolve("s21-in-s1p-a.s1p"), warnings::add);
    assertWarned("S21");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BEGIN CH1_DATA¶Freq(Hz),S21(REAL),S21(IMAG),S11(REAL),S11(IMAG)¶2e9,0.9,0,0.2,0.4¶END",
        "Freq(Hz),S11 Log Mag(dB),S11 Phase(°)¶2000000000,-6.9897,63.43495",
        "# Version 1.00¶#¶freq[Hz];re:Trc1_S11;im:Trc1_S11;¶2,0E+009;2,0E-001;4,0E-001;",
        "Frequency,S11_Real,S11_Imag¶2000000000,0.2,0.4",
        "Freq(MHz),Rs,Xs¶2000,50,50",
        "Frequency (MHz);R (Ω);X (Ω);SWR¶2000;50,0;50,0;2,62",
        "f/GHz\t|Z|\tTheta¶2\t70.71068\t45",
        "\"Freq [GHz]\",\"re(Z(1,1)) []\",\"im(Z(1,1)) []\"¶2,50,50",
        "Frequency(Hz),Return Loss(dB),Phase(deg),Rs,SWR,Xs,|Z|,Theta¶2e9,-6.9897,63.43495,50,2.6,50,70,45",
        "\"L [mm]\",\"Freq [GHz]\",\"mag(St(T1,T1)) []\",\"ang_rad(St(T1,T1)) [rad]\"¶50,2,0.4472136,1.107149",
        "Freq [GHz],re(S(1,1)),im(S(1,1))¶2,0.2,0.4",
        "#Parameters = {a=1}¶#\"Frequency / GHz\"\t\"S1,1 [Re]\"\t\"S1,1 [Im]\"\t\"Ref.Imp. [Re]\"\t\"Ref.Imp. [Im]\"¶#-----¶2\t-0.0344828\t0.4137931\t75\t0",
        "! Z0 = 75¶! Freq(GHz), Real, Imag¶2 -0.0344828 0.4137931",
        "! freq GHz S11 dB S11 deg¶2 -6.9897 63.43495",
        "!freq[MHz] ReS11 ImS11¶2000 0.2 0.4",
        "% f_GHz mag phase¶2.0 0.4472136 63.43495",
        "Frequency,S11,Phase¶GHz,dB,deg¶2,-6.9897,63.43495¶Saved on Monday",
        "PNT,FREQ1.GHZ,LOGMAG1,PHASE1.DEG¶1,2.0,-6.9897,63.43495",
        "frequency_ghz,s11_re,s11_im,directivity_dbi,return_loss_db¶2,0.2,0.4,,7",
        "Freq(Hz),s_db 21,s_deg 21,s_db 11,s_deg 11¶2e9,-1,0,-6.9897,63.43495",
        "| Freq (GHz) | S11 (dB) | Phase (deg) |¶|---|---|---|¶| 2 | −6.9897 | 63.43495 |",
        "\"Freq [GHz]\",\"S(1,1) []\"¶2,0.2 + 0.4i",
        "freq_hz,s11¶2e9,(2e-1+4e-1j)",
        "f (MHz);Z (ohm)¶2000;50+j50",
        "freq\tS(1,1)¶2.000 GHz\t0.4472136 / 63.43495",
        "freq\tS(1,1)¶2.000 GHz\t-6.9897 / 63.43495",
        ",S11 Log Mag(dB),S11 Phase(deg)¶2000000000.0,-6.9897,63.43495",
        "Freq (GHz),Simulated S11 (dB),Measured S11 (dB),Phase¶2,-20,-6.9897,63.43495",
        "| f (GHz) | \\|S11\\| | Phase |¶|---|---|---|¶| 2 | 0.4472136 | 63.43495 |",
        "# GHz¶! f Re(S11) Im(S11)¶2 0.2 0.4",
        "# GHz S RI R 50¶freq ReS11 ImS11¶2 0.2 0.4",
        "GHz,S11 Re,S11 Im,Ref.Imp. [Mag],Ref.Imp. [Pha in deg.]¶2,0,0,70.710678,45",
        "GHz,S11 Re,S11 Im,|Z0|,Phase (rad)¶2,0,0,70.710678,0.785398",
        "GHz,S11 Re,S11 Im,Port Zo¶2,0,0,50+50j",
        "GHz,S11 Re,S11 Im,Z0 magnitude¶2,-0.0344828,0.4137931,75",
        "!PARAMETER:,S21,S11,S11¶PNT,FREQ1.GHZ,LOGMAG1,FREQ2.GHZ,LOGMAG2,FREQ3.GHZ,PHASE3.DEG¶1,7,-31,2,-6.9897,2,63.43495",
        "! Trace 1: S22¶! Trace 2: S11¶Freq(GHz),Real1,Imag1,Real2,Imag2¶2,0.1,0.1,0.2,0.4",
        "Trc1=S21 dB; Trc2=S11 dB; Trc3=S11 Phase¶GHz,Trace 1,Trace 2,Trace 3¶2,-31,-6.9897,63.43495",
        ",S21,,S11,¶GHz,dB,deg,dB,deg¶2,-31,5,-6.9897,63.43495",
        "Format: Real/Imag¶GHz,S11,S11¶2,0.2,0.4",
        "GHz,S11 R (ohm),S11 X (ohm)¶2,50,50",
        "MHz,zreal,zimag¶2000,50,50",
        "GHz,S11_Admittance_Real,S11_Admittance_Imag¶2,0.01,-0.01",
        "GHz,Conductance (mS),Susceptance (mS)¶2,10,-10",
        "GHz,Z21 Re,Z21 Im,Z11 Re,Z11 Im¶2,1,1,50,50",
        "GHz,S21 (dB),S11 (dB),S11 (deg)¶2,nan,-6.9897,63.43495",
        "# GHz S RI R 50¶2 0.2 0.4 ! S21 was nan",
        "CITIFILE A.01.01¶NAME DATA¶VAR FREQ MAG 1¶DATA S RI¶SEG_LIST_BEGIN¶SEG 2E9 2E9 1¶SEG_LIST_END¶BEGIN¶2E-1,4E-1¶END",
      })
  void everyTableGivesTheSameLoad(String text) throws IOException {
    assertLoad(read("a.csv", text));
    assertWarned("");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      a.txt ~ 2 0.4472136 63.43495 ~ assumed GHz, magnitude and angle
      a.s2p ~ # GHz S RI R 50¶2 0.2 0.4 0.5 0¶0.5 0 0 0¶1 2 0.5 9 0.3 ~ reading S11
      a.s2p ~ # GHz S RI R 75 50¶2 -0.0344828 0.4137931 0 0 0 0 0 0 ~ reading S11
      a.s3p ~ # GHz S RI R 50¶2 0.2 0.4 0 0 0 0¶0 0 0 0 0 0¶0 0 0 0 0 0 ~ 9 parameters
      a.s2p ~ # GHz Z RI R 50¶2 1.5 1 1 0 1 0 1 0 ~ reading S11
      a.ts ~ [Version] 2.0¶# GHz S RI R 50¶[Number of Ports] 2¶[Reference] 75¶50¶[Matrix Format] Lower¶[Network Data]¶2 -0.0344828 0.4137931¶0 0 0 0¶[End] ~ reading S11
      a.s1p ~ !Data is not renormalized¶# GHz S RI¶2 0 0¶! Gamma ! 0 42¶! Port Impedance50 50 ~ comments give
      a.s1p ~ # GHz S RI R 50¶2 0 0 ! Z0 = 50+j50 ~ comments give
      a.s1p ~ !Data is renormalized¶# GHz S RI R 50¶2 0.2 0.4¶! Port Impedance 61 0 ~ the option line's 50 ohm
      a.s1p ~ # GHz Y RI R 50¶2 0.01 -0.01 ~ look like siemens
      a.s1p ~ # GHz S MA R 50¶! f re im¶2 0.4472136 63.43495 ~ a comment names real and imaginary
      a.s1p ~ # GHz S RI R 50¶!freq ReS12 ImS12¶2 0.2 0.4 ~ transmission S12
      horn_S21.s1p ~ # GHz S RI R 50¶2 0.2 0.4 ~ transmission S21
      a.csv ~ Freq,S11(DB),S11(DEG)¶2000,-6.9897,63.43495 ~ assumed MHz
      a.csv ~ ,Return Loss,Phase¶2,6.9897,63.43495 ~ assumed GHz
      a.csv ~ 2000;0,2;0,4;first sweep ~ assumed MHz, real and imaginary parts
      a.csv ~ 2000,-6.9897,63.43495 ~ assumed MHz, decibels and angle
      a.txt ~ 2000000000 0.2 0.4 0.01 0 ~ assumed Hz, real and imaginary parts
      a.s1p ~ 2000000000 0.2 0.4 ~ assumed Hz, real and imaginary parts
      a.csv ~ GHz,Re(S11),Im(S11)¶2,50,50 ~ as R and X in ohms
      a.csv ~ GHz,r,x¶2,1,1 ~ read as normalized
      a.s2p ~ # GHz S RI R 50¶2 0.2 0.4 NaN -nan(ind) 1.#QNAN0 -1.#INF00 Inf 0 ~ reading S11
      a.cti ~ CITIFILE A.01.00¶VAR Freq MAG 1¶DATA S[2,1] RI¶DATA S[1,1] DBANGLE¶VAR_LIST_BEGIN¶2e9¶VAR_LIST_END¶BEGIN¶1,0¶END¶BEGIN¶-6.9897,63.43495¶END ~ reading the first S11
      a.cti ~ CITIFILE A.01.00¶VAR Freq MAG 1¶DATA S[1,1] RI¶DATA PortZ[1] RI¶VAR_LIST_BEGIN¶2e9¶VAR_LIST_END¶BEGIN¶0,0¶END¶BEGIN¶50,50¶END ~ reading the first S11
      a.csv ~ Freq(GHz),S22(dB),S22(deg)¶2,-6.9897,63.43495 ~ reading S22
      a.csv ~ Freq(GHz),S11(dB),S11(deg)¶2,6.9897,63.43495 ~ read as a return loss
      a.csv ~ BEGIN¶Freq(GHz),S21(DB)¶2,-1¶END¶BEGIN¶Freq(GHz),S11(REAL),S11(IMAG)¶2,0.2,0.4¶END ~ holds 2 tables
      """)
  void saysWhatItAssumed(String name, String text, String warning) throws IOException {
    assertLoad(read(name, text));
    assertWarned(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Freq (MHz),VSWR¶2000,2.618034",
        "MHz,SWR¶2000,2.618034:1",
        "Freq (GHz),S11 (dB),Freq (GHz),Gain¶2,-6.9897,2,8¶,,3,9",
        "Frequency / GHz     S1,1/abs,dB¶-----------¶2    -6.9897",
        "freq\tdB(S(1,1))¶2.000 GHz\t-6.9897",
        "% Model: horn¶% freq (GHz)      S-parameter, dB, 11 component¶2       -6.9897",
        "\"# Channel 1\"¶Frequency, Formatted Data, Formatted Data¶+2.0E+009, -6.9897E+000, +0.0E+000",
        "! DATA Freq,S11¶! FREQ UNIT MHz¶! DATA UNIT dB¶BEGIN¶2000,-6.9897¶END",
        "# GHz S DB R 50¶2 -6.9897 0",
        "Format,Return Loss¶Frequency (GHz),Trace¶2,6.9897",
        "Y unit: SWR¶X unit: MHz¶2000,2.618034",
        "GHz,VSWR(S22),VSWR(S11)¶2,1.1,2.618034",
        "GHz,S11,VSWR¶2,6.9897,2.618034",
        "GHz,S11 (dB),Phase¶2,-6.9897,nan",
        "GHz,S11 (dB),Phase¶2,-6.9897,¶3,-9,40",
        "Measurement: Return Loss¶MHz,Magnitude¶2000,6.9897",
        "Trace 1 = S21¶Trace 2 = S11¶2e9,-31,-6.9897",
        "GHz,S11 (dB),GHz,Phase¶2,-6.9897,5,40",
      })
  void aTraceMayHaveNoPhase(String text) throws IOException {
    MeasuredReflection read = read("a.csv", text);
    assertThat(read.hasPhase()).isFalse();
    assertThat(read.reflection().frequency(0)).isEqualTo(2e9);
    assertThat(read.against(50).magnitude(0)).isCloseTo(LOAD.abs(), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "2.0, -6.9897 ~ GHz",
        "2000;-6,9897 ~ MHz",
        "Model,Analyser¶Points,1¶Trace Data¶2000000000,-6.9897¶End ~ Hz"
      })
  void twoColumnsWithNoNamesAreDecibels(String text, String unit) throws IOException {
    aTraceMayHaveNoPhase(text);
    assertWarned("assumed " + unit + " and |S11| in dB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      Freq(GHz),S11(DB)¶#DIV/0!,-3¶3,-4 ~ :2: Freq(GHz): expected a number
      CITIFILE A.01.00¶DATA S[2,1] RI ~ :2: expected DATA S[1,1], found S[2,1]
      CITIFILE A.01.00¶DATA S[1,1] RI¶BEGIN¶0,0¶END ~ has 1 values, and the file lists 0 frequencies
      ! DATA Freq,S11¶! DATA UNIT Deg¶BEGIN¶2e9,-35¶END ~ holds the phase alone
      ! DATA Freq,S11¶! DATA UNIT ns¶BEGIN¶2e9,0.5¶END ~ holds a group delay
      !PARAMETER: S21¶FREQ1.GHZ,LOGMAG1¶2,-31 ~ holds the transmission S21
      # GHz S RI R 50¶2 nan 0.4 ~ :2: expected a number
      Freq(GHz),S11¶2,1.2¶3,1.02 ~ could be a return loss or a VSWR
      ! DATA Freq,S11¶! DATA UNIT Ohm¶BEGIN¶2e9,0.9¶END ~ expected columns of S11
      2e9,58,7¶3e9,50,-1 ~ if this is a table, add headings
      2,1.5¶3,1.2 ~ expected a frequency and two numbers
      Freq(Hz),S21(DB),Phase¶2e9,-3,10 ~ :1: the file holds the transmission S21
      Freq(GHz),S11¶2,12 ~ could be a return loss or a VSWR
      Freq(GHz),S11,S11¶2,0.2,0.4 ~ the headings do not say
      Freq(GHz),S11(DB)¶2,-3¶3,oops ~ :3: S11(DB): expected a number
      Freq(GHz),S11(DB)¶2,-3¶oops,-3¶4,-3 ~ :3: expected a row of numbers
      Freq(GHz),S11(DB)¶2,5,-3,5 ~ decimal commas need semicolons
      Freq(GHz),S11(DB)¶2,-3¶2,-9 ~ :3: 2 GHz appears twice
      Freq(GHz),Re(S11)¶2,0.3 ~ expected columns of S11
      z_mm,gap_mm,width_mm¶0,1,1 ~ expected a Touchstone file, or a table
      """)
  void refusesWhatItCannotTell(String text, String cause) {
    assertThatThrownBy(() -> read("a.csv", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aDamagedTableGivesATraceOrANamedError() throws IOException {
    Random random = new Random(3);
    String signs = ",;\t \n\"#!-.0e|()";
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      String sample = List.of("vna-csv-a.csv", "z0-comments-a.s1p").get(trial % 2);
      StringBuilder text = new StringBuilder(Files.readString(SAVED.resolve(sample)));
      for (int changes = 0; changes < 3; changes++) {
        text.setCharAt(random.nextInt(text.length()), signs.charAt(random.nextInt(signs.length())));
      }
      try {
        assertThat(read("a.csv", text.toString()).reflection().magnitude(0)).isBetween(0.0, 1.5);
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageContaining("a.csv:");
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 399);
  }

  private void assertWarned(String warning) {
    if (warning.isEmpty()) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(warning);
    }
  }

  private static void assertLoad(MeasuredReflection read) {
    Reflection trace = read.against(50);
    assertThat(trace.size()).isOne();
    assertThat(trace.frequency(0)).isEqualTo(2e9);
    assertThat(trace.s11(0).subtract(LOAD).abs()).isLessThan(1e-6);
  }

  private MeasuredReflection read(String name, String text) throws IOException {
    return TraceReader.read(
        Files.writeString(folder.resolve(name), text.replace('¶', '\n')), warnings::add);
  }
}
