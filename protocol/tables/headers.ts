// The recognized headers in order of preference, each written without spaces: English, the exports
// of IMDb, TMDB, MovieLens, Radarr, Trakt and Letterboxd, then German, French, Spanish, Italian,
// Portuguese, Dutch, Polish, Japanese, Korean, Chinese and Arabic.

import type { DateFields } from "../releases/release-fields.js";
import { headerKey } from "./header-key.js";

const words = (...lines: string[]): string[] => lines.join(" ").split(" ").map(headerKey);

/** Title headers that also occur as data: as the value of a type column, or as a film's title. */
export const WEAK_TITLE_HEADERS = words(
  "movie film pelicula filme",
  "映画 作品 영화 电影 電影 影片 فيلم الفيلم",
);

const ORIGINAL_HEADERS = words(
  "originaltitle originaltitel titreoriginal titulooriginal titolooriginale origineletitel oorspronkelijketitel",
  "tytułoryginalny oryginalnytytuł 原題 원제 원제목 原名 原片名 原标题 原文片名 العنوانالأصلي الاسمالأصلي",
);

export const MOVIE_COLUMNS = {
  title: [
    ...words(
      "title movietitle filmtitle primarytitle name moviename filmname seriestitle",
      "titel filmtitel titre titredufilm titulo titulodofilme titulodelapelicula titolo titolodelfilm",
      "nomdufilm titrefrancais titulopelicula nombredelapelicula nomedofilme titoloitaliano",
      "tytuł tytul tytułfilmu tytułpolski polskitytuł",
      "タイトル 作品名 題名 邦題 映画名 映画タイトル 作品タイトル 제목 영화명 영화제목 작품명",
      "片名 电影名称 電影名稱 影片名称 影片名稱 电影名 電影名 中文片名 中文名 标题 標題",
      "العنوان عنوان عنوانالفيلم اسمالفيلم",
    ),
    ...WEAK_TITLE_HEADERS,
    ...words("nom nombre nome naam nazwa 名前 名称 名稱 이름 الاسم"),
    ...ORIGINAL_HEADERS,
  ],
  original: ORIGINAL_HEADERS,
  year: words(
    "year releaseyear movieyear startyear releasedyear yearofrelease titleyear",
    "jahr erscheinungsjahr produktionsjahr annee anneedesortie ano anodeestreno anodelancamento anno jaar",
    "anneedeproduction anodeproduccion anodeproducao annodiuscita annodiproduzione productiejaar",
    "rok rokprodukcji rokpremiery 製作年 制作年 公開年 年 제작연도 제작년도 개봉연도 개봉년도 연도 년도",
    "年份 年代 上映年份 出品年份 السنة سنة العام عام سنةالإنتاج سنةالإصدار",
  ),
  imdb_id: words("imdbid imdb const tconst imdbtitleid"),
  tmdb_id: words("tmdbid tmdb"),
  type: words("titletype mediatype type kind art typ tipo soort", "rodzaj 種別 유형"),
  director: words(
    "director directors directedby directorname",
    "regie regisseur realisateur realisation directores direccion regia regista diretor direcao realizador",
    "realisateurs realizacao direccao regisseurs dirigidapor reżyser reżyseria",
    "監督 감독 감독명 导演 導演 المخرج مخرج إخراج الإخراج",
  ),
};

/**
 * Headers for a film's release date. A plain "Date" is excluded, because it may mean something
 * else, such as when the film was added to a list.
 */
export const PREMIERE_HEADERS = words(
  "releasedon releasedate released release premiere",
  "kinostart erscheinungsdatum starttermin datedesortie sortie estreno fechadeestreno",
  "uscita datadiuscita estreia datadeestreia lancamento datadelancamento releasedatum premieredatum",
  "datesortie sortieensalle fechaestreno fechadelanzamiento fechalanzamiento lanzamiento",
  "datauscita dataestreia datalancamento verschijningsdatum premiera datapremiery datawydania",
  "公開日 劇場公開日 発売日 配信日 개봉일 개봉일자 공개일 출시일",
  "上映日期 首映日期 发行日期 發行日期 上映时间 تاريخالإصدار تاريخالعرض تاريخالطرح",
);

export const CATALOGUE_COLUMNS = {
  ...MOVIE_COLUMNS,
  released_on: [
    ...PREMIERE_HEADERS,
    ...words(
      "date screeningdate showdate startdate datum termin fecha data",
      "dataseansu 上映日 日付 日時 상영일 상영일자 날짜 일자 放映日期 日期 التاريخ تاريخ",
    ),
  ],
  time: words(
    "showtime showtimes starttime screeningtime time times",
    "uhrzeit beginn zeit heure horaire horaires hora horario ora orario tijd aanvang godzina",
    "時刻 開始時刻 開始時間 시작시간 场次 場次 放映时间 放映時間 الوقت الساعة",
  ),
  format: words(
    "format releaseformat releasetype medium formato formaat",
    "nośnik 形式 上映形式 フォーマット 형식 포맷 상영형태 格式 版本 الصيغة صيغة التنسيق",
  ),
  region: words("region releaseregion releasecountry"),
  note: words("note releasenote"),
  status: words("status state statut etat estado stato 状態 상태 状态 الحالة"),
  url: words(
    "ticketurl ticketsurl ticketlink ticketslink bookingurl bookinglink shopurl shoplink releaseurl",
    "tickets booking shop karten billetterie billets entradas biglietti ingressos bilhetes kaartjes",
    "bilety チケット 예매 예매링크 购票链接 購票連結 التذاكر",
    "url link lien enlace",
    "リンク 링크 链接 連結 الرابط رابط",
  ),
  theater_on: words("incinemas theatricalrelease"),
  digital_on: words("digitalrelease"),
  dvd_on: words("physicalrelease dvdrelease"),
  description: words(
    "description overview synopsis plot summary",
    "beschreibung inhalt handlung resume descripcion sinopsis descrizione trama sinossi descricao sinopse beschrijving omschrijving",
    "opis あらすじ 概要 解説 줄거리 시놉시스 简介 簡介 剧情简介 劇情簡介 الوصف القصة ملخص",
  ),
  rating: words(
    "certification certificate contentrating mpaarating rated rating",
    "fsk altersfreigabe classification clasificacion classificazione classificacao kijkwijzer",
    "kategoriawiekowa 映倫区分 관람등급 分级 分級 التصنيفالعمري",
  ),
  cast: words(
    "cast actors starring stars darsteller besetzung acteurs reparto actores attori interpreti elenco atores",
    "rolverdeling obsada 出演 出演者 キャスト 출연 배우 主演 演员 演員 بطولة الممثلون",
  ),
  trailer_url: words(
    "trailerurl trailerlink trailer bandeannonce",
    "zwiastun 予告編 예고편 预告片 預告片",
  ),
  runtime: words(
    "runtime runtimeminutes runtimemins runningtime duration length minutes",
    "laufzeit dauer lange duree duracion durata duracao speelduur",
    "czastrwania 上映時間 상영시간 러닝타임 片长 片長 时长 المدة",
  ),
  image_url: words(
    "imageurl posterurl posterlink remoteposter poster posterpath image plakat affiche cartel locandina cartaz",
    "ポスター 포스터 海报 海報 الملصق",
  ),
} satisfies Record<keyof DateFields, string[]> & Record<string, string[]>;

/**
 * Headers that only TMDB's lists have. In such a file, `id` is the TMDB id and the date is the
 * premiere.
 */
export const TMDB_HEADERS = words("posterpath backdroppath voteaverage originallanguage");
