const texts = (list: string): string[] => list.trim().split(/\|\s*/);

/** Words, rows and sentences such as a short file holds, made up for the tests. */
export const SHORT_TEXTS = {
  "windows-1252": texts(`
    café|naïve|Zoë|São Paulo|Müller|España|don’t stop|£5|12 €|25°C|“Hello”|Málaga|
    smørrebrød|Größe|Ålesund|crème brûlée|AÇÃO|informação|¿Qué tal?|été|
    Où est la gare ?|1990–1995|wait…|© 2021 Acme|Österreich|À bientôt|piñata|Besançon|
    Þórður|hyvää päivää|1,José,Córdoba|name;city\nRenée;Orléans|
    id,price\n1,€4.50\n2,€12.00|It’s the pilot’s boat, and she’s late.|
    Le garçon a mangé une pêche près de la rivière.|
    Die Fähre überquert täglich den großen Fluss.|
    El niño pidió más azúcar después del almuerzo.|As crianças não têm lições amanhã.|
    Båten går från ön på måndag.|Perché la città è così lontana?|
    He said — and I quote — “no”.|size: 3×4 m² ± 5 µm|• milk\n• eggs|
    GÖTEBORG,MALMÖ,VÄXJÖ|println("Grüße")|« Très bien », dit-il.|cœur|1º andar, 2ª porta|
    Acme™ Widgets®|½ cup sugar|résumé|Köln|mañana|Curaçao|we’re here|€100|–5°|
    ‘quoted’|Genève|Tromsø|Straße 12|ÉCOLE|coração|¡Olá!|voilà|Åsa,Örebro|Nîmes|fiancée|
    § 4 Abs. 2|¥300|7,Inês,Évora|Bjørn;Ærø|Süßwaren|I’d say it’s fine|
    L’hôtel était fermé à Noël.|Für zwölf Äpfel zahlt er fünf Euro.|
    Él llegó tardísimo a la reunión.|Você está à vontade?|Pöytä on keittiössä.|Één ideeën|
    a\u00a0b|temp (°F)|10 ÷ 2|Škoda|MUÑOZ,PEÑA|item — price|// déjà vu|
    Hélène\nAndré\nJérôme|più caffè|“yes”,“no”`),
  gb18030: texts(`
    你好|北京|中文|数据|谢谢|张三|上海市|苹果 香蕉|大数据|词频统计|
    姓名,年龄|1,王伟,苏州|李娜,女,28|今天天气很好。|我爱学习|错误：连接超时|
    订单号,金额\n1001,25.5|春天来了，河边的柳树绿了。|用Spark处理日志|T恤,59元|
    println("总数")|// 读取文件|渡船早上六点离开小岛。|红 黄 蓝 绿|第1章|
    男\n女\n男|广东,深圳\n浙江,杭州|是|茶|价格（元）|《山海》|
    他说：“走吧！”|2024年3月5日|ERROR 磁盘已满|赵 钱 孙 李 周 吴 郑 王|
    鑫源,婷婷,昊然|繁體中文測試|臺灣,高雄|语文 90\n数学 85|分区 洗牌 任务|
    猫 狗 猫 鱼|hello 世界|用户登录成功|一二三四五|会议室A栋301|
    火锅,烤鸭,饺子|学生们在图书馆里安静地看书，窗外下着小雨。|iPhone手机壳|
    请输入密码|联通|早上好|南京|测试|结果|再见|刘洋|四川省|西瓜 葡萄|
    云计算|平均分|城市,人口|7,陈静,武汉|明天会下雪吗？|警告：内存不足|
    书名,作者\n海,林|夜里风很大，船都回港了。|用Java写程序|U盘,32元|
    val 名字 = 1|东 南 西 北|第三节|否|米|数量（个）|12月31日|INFO 启动完成|
    黄 何 郭 罗|璐瑶,梓涵|資料處理|英语 77|hi 朋友|退出|星期五|B座12层|
    豆腐,面条|老师把作业发给了每一位同学。|快递已签收|鲁迅|体温36度|
    银行卡`),
  shift_jis: texts(`
    こんにちは|東京|日本語|データ|ありがとう|山田太郎|大阪府|
    りんご みかん|名前,年齢|1,佐藤,仙台|鈴木,女,28|今日は晴れです。|
    エラー：接続できません|商品,価格\n1001,250|
    春が来て、川の柳が緑になった。|Sparkでログを処理する|Tシャツ,980円|
    println("合計")|// ファイルを読む|船は朝六時に島を出た。|赤 黄 青 緑|第1章|
    男\n女\n男|北海道,札幌\n福岡県,博多|はい|茶|価格（税込）|
    「走れ」と彼は言った。|2024年3月5日|ERROR 容量不足|高橋 田中 伊藤 渡辺|
    ﾔﾏﾀﾞ ﾀﾛｳ|ｶ)ｻｸﾗｼｮｳｼﾞ,1200|国語 90\n数学 85|猫 犬 猫 魚|
    hello 世界|ソート|表示|能力|一二三四五|会議室A棟301|寿司,天丼,蕎麦|
    学生たちは図書館で静かに本を読んでいる。|株式会社|①準備 ②実行|
    ＡＢＣ１２３|齋藤,澤田|売上|コーヒー|円|おはよう|京都|試験|テスト|
    さようなら|中村花子|神奈川県|ぶどう もも|都市,人口|7,小林,長崎|
    明日は雪ですか？|警告：メモリ不足|書名,著者\n海,林|
    夜は風が強く、船は港に戻った。|Javaで書く|USBメモリ,800円|val 名前 = 1|
    東 南 西 北|第三節|いいえ|米|数量（個）|12月31日|INFO 起動完了|
    加藤 吉田 山本 松本|ｽｽﾞｷ ﾊﾅｺ|英語 77|hi 友達|終了|金曜日|B館12階|
    豆腐,納豆|先生は宿題をみんなに配った。|配達済|ラーメン|体温36度|銀行|
    濱田|予定表|新宿駅`),
};
