/** Each traditional character of the titles, labels and statuses that are known, with its simplified form. */
const pairs = `號号 碼码 機机 電电 話话 郵邮 員员 編编 職职 務务 稱称 崗岗 門门 屬属 級级 別别 狀状 態态 時时 間间 長长 數数
  項项 專专 備备 註注 說说 內内 實实 際际 記记 報报 開开 結结 鐘钟 個个 週周 計计 總总 彙汇 匯汇 離离 辭辞 僱雇
  試试 習习 啟启 啓启 凍冻 暫暂 帳帐 賬账 戶户 聯联 絡络 繫系 係系 動动 業业 組组 織织 徑径 選选 緊紧 關关 單单
  冊册 無无 製制 審审 導导 統统 據据 來来 頁页 條条 後后 暱昵 銷销 刪删 產产 約约 終终 轉转 處处 辦办 續续 親亲
  證证 顧顾 問问 臨临 勞劳`;

const forms = new Map(pairs.split(/\s+/).map((pair) => [pair.charAt(0), pair.charAt(1)]));
const traditional = new RegExp(`[${[...forms.keys()].join('')}]`, 'g');

/** Only for comparing with known words. What is stored keeps its characters. */
export function simplified(text: string): string {
  return text.replace(traditional, (character) => forms.get(character) ?? character);
}
