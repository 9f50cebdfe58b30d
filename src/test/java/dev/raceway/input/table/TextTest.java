package dev.raceway.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, 轴承型号 70 °C",
    "UTF-8, true, 轴承型号 70 °C",
    "UTF-16LE, true, 轴承型号",
    "UTF-16BE, true, 轴承型号",
    "UTF-16LE, false, name: 轴承 6205",
    "UTF-16BE, false, name: 轴承 6205",
    "UTF-32LE, true, 6205",
    "GB18030, false, 轴承型号 70 °C",
    "GB18030, true, 内径 20 µm",
    "windows-1252, false, 70 °C and 5 µm",
    "windows-1252, false, Größe der Kugellager",
    "windows-1252, false, the pump’s 5µm at 70°C",
    "windows-1251, false, НАСОС для воды"
  })
  void readsWhatWasWritten(String encoding, boolean marked, String text) {
    byte[] bytes =
        ((marked ? Character.toString(0xFEFF) : "") + text).getBytes(Charset.forName(encoding));
    assertThat(Encoding.GUESSED.decode("f", bytes).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "GB18030, 风机 泵 电机 减速机 输送机 空载 满载 齿轮箱 卷筒 型号 罗茨 造纸 注塑机 电梯 绞盘 70℃",
    "Big5, 風機 馬達 水泵 主軸 攪拌機 空載 滿載 離心泵 齒輪箱 幫浦 軸承 電梯 射出成型機 造紙",
    "EUC-KR, 펌프 모터 송풍기 주축 모델명 무부하 정격 분쇄기 팬 냉각탑 엘리베이터 사출기 집진기",
    "Shift_JIS, ポンプ 送風機 主軸 圧縮機 型番 無負荷 歯車箱 ﾎﾟﾝﾌﾟ ﾓｰﾀ 軸受 冷却塔 射出成形機 ろ過"
  })
  void tellsTheCodePageFromOneName(String encoding, String names) {
    assertThat(names.split(" ", -1))
        .allSatisfy(
            name -> {
              String text = "name,speed\n" + name + ",1450\n";
              Encoding.Decoding read =
                  Encoding.GUESSED.decode("f", text.getBytes(Charset.forName(encoding)));
              assertThat(read.text()).isEqualTo(text);
              assertThat(read.notes()).singleElement().asString().contains(encoding, "--encoding");
            });
  }

  @ParameterizedTest
  @CsvSource({
    "cp1250, windows-1250, Łożysko",
    "cp1250, UTF-8, Łożysko",
    "GBK, GBK, 平台",
    "cp932, windows-31j, ①号機",
    "shift-jis, windows-31j, ①号機",
    "Shift_JIS, UTF-8, 70 °C",
    "Big5, UTF-16, 馬達"
  })
  void aStatedEncodingSettlesAllButUnicode(String stated, String written, String text) {
    assertThat(Encoding.named(stated).decode("f", text.getBytes(Charset.forName(written))))
        .isEqualTo(new Encoding.Decoding(text, List.of()));
  }

  @Test
  void refusesAStatedEncodingThatIsUnknownOrWrong() {
    assertThatThrownBy(() -> Encoding.named("klingon")).hasMessageContaining("such as");
    assertThatThrownBy(() -> Encoding.named("EUC-KR").decode("f", new byte[] {(byte) 0xE9, ','}))
        .hasMessageContaining("f: the file is not valid EUC-KR");
  }

  @Test
  void normalisesSpacesAndFullWidthForms() {
    String typed = "speed：１" + Character.toString(0xA0) + "６１０．５ −3" + Character.toString(0x200B);
    assertThat(Text.normalise(typed)).isEqualTo("speed:1 610.5 -3");
  }

  @Test
  void refusesBinaryAndOversizedInput() {
    assertThatThrownBy(
            () ->
                Encoding.GUESSED.decode(
                    "a.png", new byte[] {-119, 'P', 'N', 'G', 0, 0, 0, 0, 1, 2}))
        .hasMessageContaining("a.png: this is not a text file");
    assertThatThrownBy(() -> Encoding.GUESSED.decode("big", new byte[Text.MAX_BYTES + 1]))
        .hasMessageContaining("larger than 64 MiB");
  }

  @Test
  void namesAMissingFileAndAFolder(@TempDir Path folder) {
    assertThatThrownBy(() -> Text.bytes("x.csv", folder.resolve("x.csv")))
        .hasMessageContaining("x.csv: no such file");
    assertThatThrownBy(() -> Text.bytes("here", folder)).hasMessageContaining("folder");
  }
}
